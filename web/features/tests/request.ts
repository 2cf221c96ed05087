import { ReparteeError } from '@repartee/shared/errors';
import { streamed } from '../../browser/response';
import type { ResultMessage } from '../../kit/api/client';
import { botParam, saveNow } from '../../kit/bot/store';

type Request = Parameters<typeof streamed>[0];

/** Saves the bot, then asks the server for work whose result comes as one message. */
export async function testRunResult<Result>(send: (param: { bot: string }) => Request): Promise<Result> {
  const param = botParam();
  await saveNow();
  for await (const { result } of streamed<ResultMessage<Result>>(send(param))) return result;
  throw new ReparteeError('offline', 'The connection closed before the work ended.');
}
