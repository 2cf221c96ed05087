import { OpenAPIHono } from '@hono/zod-openapi';
import type { Actor } from '@repartee/shared/access/roles';
import type { ErrorCode } from '@repartee/shared/error-codes';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { z } from 'zod';
import { describeIssues } from '../../base/log/schema-issues';
import type { BotRuntime } from '../workspace/runtime/bot-runtime';
import type { Workspace } from '../workspace/workspace';

export interface AppEnv {
  Variables: {
    workspace: Workspace;
    requestId: string;
    /** Who is acting. Public routes have nobody. */
    actor: Actor;
  };
}

/** The code is described as any text, so that a generated client still reads the codes of later versions. */
export const failureSchema = z.object({
  code: z.custom<ErrorCode>().meta({ type: 'string' }),
  message: z.string(),
});

export const errorSchema = z.object({ error: failureSchema });

export const botParams = z.object({ bot: z.string().describe("The name of the bot's folder.") });

interface JsonContent<Schema> {
  content: { 'application/json': { schema: Schema } };
}

/** A feature's routes, below /api/v1. Handlers fail by throwing a `ReparteeError`. */
export function createRouter(): OpenAPIHono<AppEnv> {
  return new OpenAPIHono<AppEnv>({
    defaultHook(result) {
      if (!result.success) throw new ReparteeError('invalid_request', describeIssues(result.error));
    },
  });
}

/** Describes a JSON response. Use `z.custom<T>()` for a part that has a type and no schema. */
export function json<Schema extends z.ZodType>(
  schema: Schema,
  description = 'Done',
): JsonContent<Schema> & { description: string } {
  return { description, content: { 'application/json': { schema } } };
}

export function jsonBody<Schema extends z.ZodType>(schema: Schema): JsonContent<Schema> & { required: true } {
  return { required: true, content: { 'application/json': { schema } } };
}

/** The bot that the path's `{bot}` names, as it is on disk now. */
export function openBot(c: Context<AppEnv>): Promise<BotRuntime> {
  return c.var.workspace.bot(c.req.param('bot') ?? '');
}
