import type { Opts } from '@grammyjs/types';
import { z } from 'zod';
import type { RequestBody } from '../common/platform';
import type { CallOptions, PlatformClient } from '../common/platform-client';
import { PlatformError } from '../common/platform-error';

const answerSchema = z.object({
  ok: z.boolean(),
  result: z.unknown().optional(),
  error_code: z.number().optional(),
  description: z.string().default(''),
  parameters: z
    .object({ retry_after: z.number().optional(), migrate_to_chat_id: z.number().optional() })
    .optional(),
});

/** Each method's parameters. An upload is put together at run time, so there is no type for one. */
export type MethodParameters = Opts<never>;

export function callTelegram<Method extends keyof MethodParameters>(
  client: PlatformClient,
  method: Method,
  body: MethodParameters[Method],
  options?: CallOptions,
): Promise<unknown> {
  return callUnchecked(client, method, body, options);
}

/** For a request that is put together at run time, as a `raw` reply's is. */
export async function callUnchecked(
  client: PlatformClient,
  method: string,
  body: RequestBody,
  options?: CallOptions,
): Promise<unknown> {
  const { status, json } = await client.call(`/bot${client.credentials.token}/${method}`, {
    ...options,
    body,
  });
  const answer = answerSchema.safeParse(json).data;
  if (!answer) throw new PlatformError('passing', `Telegram's answer could not be read (HTTP ${status}).`);
  if (answer.ok) return answer.result;

  const { error_code: code = status, parameters: { retry_after, migrate_to_chat_id: moved } = {} } = answer;
  // A group that grows into a supergroup gets a new id.
  if (moved && body.chat_id !== moved)
    return callUnchecked(client, method, { ...body, chat_id: moved }, options);
  const said = `Telegram said: ${client.quote(answer.description)}`;
  if (code === 429 || code >= 500)
    throw new PlatformError('passing', said, retry_after && retry_after * 1000);
  if (code === 401)
    throw new PlatformError(
      'credentials',
      `Telegram does not accept the bot token. Copy it again from @BotFather.`,
    );
  throw new PlatformError('permanent', code === 403 ? `The bot may not write to this chat. ${said}` : said);
}
