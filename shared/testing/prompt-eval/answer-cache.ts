import { type CallOptions, type ChatResult, DEFAULT_MODEL, type ModelPort } from '../../models/port';

/** Models' replies from earlier runs. A key is plain data, to which the cache adds what the model's name stands for. */
export interface AnswerCache {
  get(model: string, key: unknown): ChatResult | undefined;
  set(model: string, key: unknown, result: ChatResult): void;
}

/**
 * The models for one answer of one cell. The key is the whole request, so it holds all that decides the reply: the
 * rendered prompt, parameters, history, tools, and whatever the tools and the index gave this time.
 */
export function withCache(
  models: ModelPort,
  cache: AnswerCache | undefined,
  { repeat, isFresh }: { repeat: number; isFresh: boolean },
): { models: ModelPort; wasCached(): boolean } {
  const made: string[] = [];
  let hits = 0;
  const through =
    <Request extends { model?: string }>(
      port: string,
      call: (request: Request, options?: CallOptions) => Promise<ChatResult>,
    ) =>
    async (request: Request, options?: CallOptions): Promise<ChatResult> => {
      const { model = DEFAULT_MODEL } = request;
      const asked = JSON.stringify([port, { ...request, model }]);
      // An action that takes several samples sends one request several times, and wants different replies.
      const key = [asked, repeat, made.filter((earlier) => earlier === asked).length];
      made.push(asked);
      const kept = isFresh ? undefined : cache?.get(model, key);
      if (kept) {
        hits++;
        return kept;
      }
      const result = await call(request, options);
      // A fallback's reply is not this model's, and a scripted one follows a file that may be edited.
      if (result.receipt.name === model && !result.receipt.scripted) cache?.set(model, key, result);
      return result;
    };
  return {
    models: { ...models, chat: through('chat', models.chat), complete: through('complete', models.complete) },
    wasCached: () => hits > 0 && hits === made.length,
  };
}
