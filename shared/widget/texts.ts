import type { Choice } from '../bot/reply';
import { defaultWords, type Words } from '../bot/schema/widget-words';
import type { BotLook } from '../chat-api/wire';

export interface Texts {
  title: string;
  subtitle?: string;
  greeting?: string;
  starters: Choice[];
  menuItems: Choice[];
  words: Words;
  /** The language that they are in. */
  lang: string;
  dir: 'ltr' | 'rtl';
}

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(-|$)/;

const normal = (tag: string) => tag.toLowerCase().replaceAll('_', '-');
const languageOf = (tag: string) => normal(tag).split('-')[0];

/** In the visitor's locale, else in their language, else as the bot has them. */
export function textsOf(
  { name, language, widget, menu, menu_items, welcome }: BotLook,
  locale = language,
): Texts {
  const tags = Object.keys(widget.translations);
  const isOwn = languageOf(locale) === languageOf(language);
  const tag =
    tags.find((one) => normal(one) === normal(locale)) ??
    tags.find((one) => normal(one) === languageOf(locale)) ??
    tags.find((one) => !isOwn && languageOf(one) === languageOf(locale));
  const translation = tag ? widget.translations[tag] : undefined;
  // A widget with no opening of its own borrows the one that messaging apps show.
  const {
    title,
    subtitle,
    greeting = menu.greeting,
    starters = menu.ice_breakers,
  } = { ...widget, ...translation };
  const lang = normal(tag ?? language);
  return {
    title: title || name,
    subtitle,
    greeting: welcome ? undefined : greeting,
    starters,
    menuItems: menu_items?.[tag ?? ''] ?? menu.items,
    words: { ...defaultWords, ...widget.words, ...translation?.words },
    lang,
    dir: RIGHT_TO_LEFT.test(lang) ? 'rtl' : 'ltr',
  };
}

export function withCount(words: string, count: number): string {
  return words.replace('{count}', String(count));
}
