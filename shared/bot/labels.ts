import { cachedBy } from '../cache';
import { ownValue } from '../json';
import type { Bot } from './bot';
import type { Channel } from './platforms/table';
import { asList } from './schema/fields';
import type { Label } from './schema/labels';
import { canonicalLocale } from './schema/names';

const labelsByLocale = cachedBy(
  (bot: Bot) =>
    new Map([...bot.yaml.labels.values()].map(({ name, data }) => [canonicalLocale(name), data ?? {}])),
);

function variantsOf(label: Label | undefined, channel: Channel): string[] {
  const isPlain = typeof label === 'string' || Array.isArray(label);
  const wordings = isPlain ? [label] : [label?.[channel], label?.text];
  const filled = wordings.map((wording) => asList(wording ?? []).filter((text) => text !== ''));
  return filled.find((variants) => variants.length > 0) ?? [];
}

/** A label's variants for the locale, else its language, else the bot's; in each, the channel's own come first. */
export function findLabel(bot: Bot, name: string, locale: string, channel: Channel): string[] {
  const locales = [locale, canonicalLocale(bot.settings.language) ?? ''].flatMap((tag) => [
    tag,
    tag.split('-')[0],
  ]);
  for (const tag of locales) {
    const variants = variantsOf(ownValue(labelsByLocale(bot).get(tag) ?? {}, name), channel);
    if (variants.length > 0) return variants;
  }
  return [];
}
