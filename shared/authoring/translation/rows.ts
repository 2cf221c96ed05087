import type { Bot } from '../../bot/bot';
import { valueAt } from '../../bot/path';
import type { Channel } from '../../bot/platforms/table';
import type { Path, Place } from '../../bot/problem';
import type { TranslationEntry } from '../../bot/schema/translations';
import { sameLocale } from '../../bot/translation/languages';
import { sourceKey, translationsFileOf, translationsFor } from '../../bot/translation/lookup';
import { distinctTexts } from '../../bot/translation/texts';
import { translationFault } from '../../bot/translation/variables';
import { stockTranslation } from '../../nlu/languages/stock';
import { pairUp } from '../pair-up';
import { placeTitle } from '../place-title';

/** `stale`: the text has changed since. `faulty`: it lost a variable. `optional`: the bot does well without one. */
type TextStatus = 'missing' | 'stale' | 'faulty' | 'draft' | 'done' | 'optional';

/** Where a translation is kept. */
type Home =
  | { kind: 'file'; entry?: TranslationEntry }
  | { kind: 'settings'; path: Path }
  | { kind: 'label'; name: string; channel?: Channel };

/** One text of the bot, and how it stands in one language. */
export interface TextRow {
  /** Empty for a text that is known by its source. */
  ref: string;
  group: string;
  role: string;
  source: string;
  text: string;
  /** What the visitor gets while `text` is empty, where that is not the source. */
  standIn?: string;
  status: TextStatus;
  fault?: string;
  home: Home;
  place?: Place;
}

export const idOf = ({ ref, source }: Pick<TextRow, 'ref' | 'source'>): string => ref || `text:${source}`;

export const placeKey = ({ file, path }: Place): string =>
  `${file.replace(/\.ya?ml$/, '')} ${path.join('.')}`;

/** Whether visitors would get another language than theirs. */
export const needsWork = ({ status }: TextRow): boolean => ['missing', 'stale', 'faulty'].includes(status);

export function withStatus(row: Omit<TextRow, 'status'>, isOptional = false): TextRow {
  const { source, text, standIn, home } = row;
  if (text.trim() === '') return { ...row, status: isOptional || standIn ? 'optional' : 'missing' };
  const entry = home.kind === 'file' ? home.entry : undefined;
  if (entry && sourceKey(entry.source) !== source) return { ...row, status: 'stale' };
  const fault = translationFault(source, text);
  return fault ? { ...row, status: 'faulty', fault } : { ...row, status: entry?.draft ? 'draft' : 'done' };
}

export function widgetPath({ settings }: Bot, locale: string, ...rest: Path): Path {
  const tag = Object.keys(settings.widget.translations).find((one) => sameLocale(one, locale));
  return ['widget', 'translations', tag ?? locale, ...rest];
}

/** A text of the widget may have its translation in the settings, where it wins. */
function settingsHome(bot: Bot, locale: string, { path: [section, ...rest] }: Place) {
  if (section !== 'widget' && section !== 'menu') return undefined;
  const path = widgetPath(bot, locale, ...rest.map((key) => (key === 'ice_breakers' ? 'starters' : key)));
  const text = valueAt(bot.settings, path);
  return typeof text === 'string' ? { text, home: { kind: 'settings' as const, path } } : undefined;
}

export function entriesBySource(bot: Bot, locale: string): Map<string, TranslationEntry> {
  return new Map(translationsFileOf(bot, locale).entries.map((entry) => [sourceKey(entry.source), entry]));
}

/** The texts that the author wrote, the start context's first. A translation follows its text through a rewording. */
export function writtenRows(bot: Bot, locale: string): TextRow[] {
  const startFile = bot.contexts.get(bot.start)?.place.file;
  const texts = distinctTexts(bot).toSorted(
    (a, b) => Number(b.place.file === startFile) - Number(a.place.file === startFile),
  );
  const entries = entriesBySource(bot, locale);
  const sources = new Set(texts.map(({ source }) => source));
  const reworded = pairUp(
    [...entries].flatMap(([text, entry]) => (sources.has(text) ? [] : { text, at: entry.at, entry })),
    texts.flatMap(({ source, place }) => (entries.has(source) ? [] : { text: source, at: placeKey(place) })),
  );
  for (const [{ text }, { entry }] of reworded) entries.set(text, entry);
  const inherited = translationsFor(bot, locale);
  return texts.map(({ source, place, role, isTyped }) => {
    const entry = entries.get(source);
    const kept = settingsHome(bot, locale, place) ?? {
      text: entry?.text ?? '',
      home: { kind: 'file' as const, entry },
    };
    const standIn = (entry ? undefined : inherited?.get(source)) ?? stockTranslation(source, locale);
    return withStatus(
      { ref: '', group: placeTitle(bot, place), role, source, standIn, place, ...kept },
      isTyped,
    );
  });
}
