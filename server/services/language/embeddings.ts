import { join } from 'node:path';
import type { Bot } from '@repartee/shared/bot/bot';
import type { ModelPort } from '@repartee/shared/models/port';
import { BACKGROUND_TEXTS } from '@repartee/shared/nlu/intents/meaning';
import { hashOf, readCached, writeCached } from './cache';

type Vectors = Map<string, Float32Array>;

export interface Embedder {
  /** Differs whenever the vectors would. */
  identity: string;
  one(text: string, signal?: AbortSignal): Promise<Float32Array | undefined>;
  /** With the background texts. Only those that the last call lacked are sent to the model. */
  all(texts: readonly string[], locale: string, signal?: AbortSignal): Promise<Vectors>;
}

/** Undefined when the bot names no embedding model. */
export function embedderOf(bot: Bot, models: ModelPort, cacheDir: string): Embedder | undefined {
  const name = bot.settings.nlu.embedding;
  if (!name) return undefined;
  const info = models.describe(name);
  const identity = hashOf(info?.provider, info?.model);
  // Examples are messages too, so both sides are embedded as queries.
  const embed = async (texts: string[], signal?: AbortSignal): Promise<Float32Array[]> =>
    (await models.embed({ model: name, texts, purpose: 'query' }, { signal })).vectors.map((vector) =>
      Float32Array.from(vector),
    );
  return {
    identity,
    one: async (text, signal) => (await embed([text], signal))[0],
    async all(texts, locale, signal) {
      const place = { dir: join(cacheDir, 'embeddings', hashOf(locale)), key: identity };
      const known = (await readCached<Vectors>(place)) ?? new Map();
      const wanted = [...new Set([...BACKGROUND_TEXTS, ...texts])];
      const missing = wanted.filter((text) => !known.has(text));
      const fresh = missing.length ? await embed(missing, signal) : [];
      for (const [at, text] of missing.entries()) known.set(text, fresh[at]);
      const vectors: Vectors = new Map(wanted.map((text) => [text, known.get(text)]));
      if (missing.length) await writeCached(place, vectors);
      return vectors;
    },
  };
}
