import { type Bot, settingsFile } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import type { TranslationEntry } from '../../bot/schema/translations';
import { sameLocale } from '../../bot/translation/languages';
import { translationsFileOf } from '../../bot/translation/lookup';
import { editYaml, type YamlEdit } from '../../bot/yaml/edit';
import { nluFileOf } from '../../nlu/catalog';
import { labelsFileOf, setWordings } from '../../nlu/translations';
import { gridRows, VARIANT_MARK } from './grid';
import { idOf, placeKey, type TextRow, widgetPath } from './rows';

/** New translations by the `idOf` their rows. An empty one clears its row. */
export type NewTexts = ReadonlyMap<string, string>;

function edited(bot: Bot, path: string, edits: YamlEdit[]): [string, string][] {
  return edits.length > 0 ? [[path, editYaml(bot.files.get(path) ?? '', edits)]] : [];
}

/** The last go first, so that the positions of the others hold. */
function deletions(entries: TranslationEntry[], isDeleted: (entry: TranslationEntry) => boolean): YamlEdit[] {
  return entries
    .flatMap((entry, at): YamlEdit[] => (isDeleted(entry) ? [{ op: 'delete', path: ['texts', at] }] : []))
    .reverse();
}

/** Writes each text where its row keeps it. A stale translation that is written again is up to date. */
export function setTranslations(
  bot: Bot,
  locale: string,
  texts: NewTexts,
  { draft = false } = {},
): FileChanges {
  const { path: file, entries } = translationsFileOf(bot, locale);
  const inFile: YamlEdit[] = [];
  const inSettings: YamlEdit[] = [];
  const inLabels = [];
  const cleared = new Set<TranslationEntry | undefined>();
  for (const row of gridRows(bot, locale)) {
    const { home, source, place } = row;
    const text = texts.get(idOf(row))?.trim();
    if (text === undefined) continue;
    if (home.kind === 'label') {
      const variants = text.split(VARIANT_MARK).filter(Boolean);
      inLabels.push({ name: home.name, channel: home.channel, locale, variants });
    } else if (home.kind === 'settings') {
      // A starter button cannot do without a title.
      const value = text || (home.path.includes('starters') ? source : undefined);
      inSettings.push({ op: 'set', path: home.path, value });
    } else if (text === '') cleared.add(home.entry);
    else {
      const value = { source, text, ...(place && { at: placeKey(place) }), ...(draft && { draft }) };
      const at = home.entry ? entries.indexOf(home.entry) : Number.MAX_SAFE_INTEGER;
      inFile.push({ op: home.entry ? 'set' : 'insert', path: ['texts', at], value });
    }
  }
  return new Map([
    ...edited(bot, file, [...inFile, ...deletions(entries, (entry) => cleared.has(entry))]),
    ...edited(bot, settingsFile(bot), inSettings),
    ...setWordings(bot, inLabels),
  ]);
}

/** Translations whose text has left the bot. They are kept until someone asks, in case it comes back. */
export function unusedEntries(bot: Bot, locale: string, rows: TextRow[]): TranslationEntry[] {
  const used = new Set(rows.map(({ home }) => home.kind === 'file' && home.entry));
  return translationsFileOf(bot, locale).entries.filter((entry) => !used.has(entry));
}

export function deleteUnused(bot: Bot, locale: string): FileChanges {
  const { path, entries } = translationsFileOf(bot, locale);
  const unused = new Set(unusedEntries(bot, locale, gridRows(bot, locale)));
  return new Map(
    edited(
      bot,
      path,
      deletions(entries, (entry) => unused.has(entry)),
    ),
  );
}

export function addLocale(bot: Bot, locale: string): FileChanges {
  const { path } = translationsFileOf(bot, locale);
  return new Map(bot.files.has(path) ? [] : [[path, 'texts:\n']]);
}

export function deleteLocale(bot: Bot, locale: string): FileChanges {
  const paths = [nluFileOf, labelsFileOf, translationsFileOf].map((fileOf) => fileOf(bot, locale).path);
  const isInWidget = Object.keys(bot.settings.widget.translations).some((tag) => sameLocale(tag, locale));
  return new Map<string, string | null>([
    ...paths.filter((path) => bot.files.has(path)).map((path) => [path, null] as const),
    ...edited(bot, settingsFile(bot), isInWidget ? [{ op: 'delete', path: widgetPath(bot, locale) }] : []),
  ]);
}
