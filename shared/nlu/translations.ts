import type { Bot } from '../bot/bot';
import type { FileChanges } from '../bot/files';
import { type Channel, channels } from '../bot/platforms/table';
import { asList } from '../bot/schema/fields';
import type { Label } from '../bot/schema/labels';
import { localesOf, sameLocale } from '../bot/translation/languages';
import { editYaml, type YamlEdit } from '../bot/yaml/edit';
import { groupBy } from '../group-by';
import { ownValue } from '../json';

/** One cell of the translation table. */
export interface Wording {
  name: string;
  locale: string;
  /** None for the text that every channel shares. */
  channel?: Channel;
  variants: string[];
}

export interface TranslationRow {
  name: string;
  channel?: Channel;
  /** For each of `localesOf(bot)`, its own variants. */
  cells: string[][];
}

const LABEL_CALL = /\blabel\(\s*\\?["']{1,2}([^"'\\\n]+)\\?["']{1,2}\s*[,)]/g;

export function labelsFileOf(bot: Bot, locale: string): { path: string; labels: Record<string, Label> } {
  const found = [...bot.yaml.labels.values()].find(({ name }) => sameLocale(name, locale));
  return { path: found?.file ?? `labels/${locale}.yaml`, labels: found?.data ?? {} };
}

function byChannel(label: Label | undefined): Partial<Record<Channel | 'text', string | string[]>> {
  return typeof label === 'string' || Array.isArray(label) ? { text: label } : (label ?? {});
}

function variantsOf(label: Label | undefined, channel?: Channel): string[] {
  return asList(byChannel(label)[channel ?? 'text'] ?? []).filter(Boolean);
}

/** The labels that the bot's templates ask for by name. */
export function labelsInUse(bot: Bot): Set<string> {
  const texts = [...bot.files].filter(([path]) => !/^(nlu|datasets)\//.test(path)).map(([, text]) => text);
  return new Set(texts.flatMap((text) => Array.from(text.matchAll(LABEL_CALL), ([, name = '']) => name)));
}

/** A row for every label that is defined or used, and under it one for each channel with a text of its own, or that `isWanted`. */
export function translationRows(
  bot: Bot,
  isWanted?: (name: string, channel: Channel) => boolean,
): TranslationRow[] {
  const files = localesOf(bot).map((locale) => labelsFileOf(bot, locale).labels);
  const names = new Set([...files.flatMap((labels) => Object.keys(labels)), ...labelsInUse(bot)]);
  return [...names].flatMap((name) =>
    [undefined, ...channels]
      .map((channel) => ({
        name,
        channel,
        cells: files.map((labels) => variantsOf(ownValue(labels, name), channel)),
      }))
      .filter(
        ({ channel, cells }) =>
          !channel || isWanted?.(name, channel) || cells.some((variants) => variants.length > 0),
      ),
  );
}

/** Sets cells; one with no variants is cleared. A label keeps the shortest spelling that holds it. */
export function setWordings(bot: Bot, wordings: readonly Wording[]): FileChanges {
  const changes = new Map<string, string>();
  for (const [path, inFile] of groupBy(wordings, ({ locale }) => labelsFileOf(bot, locale).path)) {
    const { labels } = labelsFileOf(bot, inFile[0].locale);
    const edits = [...groupBy(inFile, ({ name }) => name)].map(([name, cells]): YamlEdit => {
      const label = { ...byChannel(ownValue(labels, name)) };
      for (const { channel = 'text' as const, variants } of cells) {
        if (variants.length) label[channel] = variants.length > 1 ? variants : variants[0];
        else delete label[channel];
      }
      const isPlain = Object.keys(label).every((key) => key === 'text');
      return { op: 'set', path: [name], value: isPlain ? (label.text ?? '') : label };
    });
    const [before = '', after] = [bot.files.get(path), editYaml(bot.files.get(path) ?? '', edits)];
    if (after !== before) changes.set(path, after);
  }
  return changes;
}

export function deleteLabel(bot: Bot, name: string): FileChanges {
  const holders = [...bot.yaml.labels.values()].filter(({ data }) => Object.hasOwn(data ?? {}, name));
  return new Map(
    holders.map(({ file }) => [file, editYaml(bot.files.get(file) ?? '', [{ op: 'delete', path: [name] }])]),
  );
}
