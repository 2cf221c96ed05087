import type { Bot } from '../bot/bot';
import type { ModelSettings } from '../bot/schema/models';

export const modelUses = ['chat', 'embed', 'rerank'] as const;
export type ModelUse = (typeof modelUses)[number];

/** A model to try on a provider, with the settings that a bot gives it. */
export interface Trial {
  use: ModelUse;
  settings: Omit<ModelSettings, 'provider' | 'fallback'>;
}

/** What one check found, in words for the operator. */
export interface Diagnosis {
  check: string;
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  message: string;
  /** What to change. */
  advice?: string;
}

/** Lists of models do not say what each is for, but their names mostly do. */
export function guessUse(model: string): ModelUse {
  if (/rerank/i.test(model)) return 'rerank';
  return /embed|minilm|\b(bge|e5|gte)\b/i.test(model) ? 'embed' : 'chat';
}

function purposeIn(bot: Bot, name: string, model: string): ModelUse {
  const indexes = [...bot.yaml.index.values()].flatMap(({ data }) => data ?? []);
  const isNamedBy = (stage: { method: string; model?: string }) =>
    stage.method === 'provider' && stage.model === name;
  if (bot.settings.nlu.embedding === name || indexes.some(({ vectors }) => isNamedBy(vectors)))
    return 'embed';
  return indexes.some(({ rerank }) => isNamedBy(rerank)) ? 'rerank' : guessUse(model);
}

/** Each model that the bots have on a provider, once. If none embeds, the first that it offers for that is added. */
export function trialsOn(provider: string, bots: readonly Bot[], offered: readonly string[]): Trial[] {
  const used = bots.flatMap((bot) =>
    Object.entries(bot.settings.models).flatMap(
      ([name, { provider: own, fallback: _, price: __, ...settings }]) =>
        own === provider && settings.model ? { use: purposeIn(bot, name, settings.model), settings } : [],
    ),
  );
  const trials: Trial[] = [...new Map(used.map((trial) => [JSON.stringify(trial), trial])).values()];
  const model = offered.find((each) => guessUse(each) === 'embed');
  const lacksEmbedding = model !== undefined && !trials.some(({ use }) => use === 'embed');
  return lacksEmbedding ? [...trials, { use: 'embed', settings: { model } }] : trials;
}
