import type { Context } from 'hono';
import pLimit from 'p-limit';
import { z } from 'zod';
import { type AppEnv, botParams, openBot } from '../../core/http/router';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Knowledge } from './knowledge';

export const indexParams = botParams.extend({
  index: z.string().describe("The name of the index's folder."),
});

/** One at a time, so that of two edits from the same revision the second finds the first. */
export const editInTurn = pLimit(1);

/** The engine is loaded by the first request that needs it, which keeps the server's start quick. */
export async function openKnowledge(
  c: Context<AppEnv>,
): Promise<{ runtime: BotRuntime; knowledge: Knowledge; index: string }> {
  const { knowledgeOf } = await import('./knowledge');
  const runtime = await openBot(c);
  return { runtime, knowledge: knowledgeOf(runtime), index: c.req.param('index') ?? '' };
}
