import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { hasErrors } from '../../bot/problem';
import { type NluFile, valuesOf } from '../../bot/schema/nlu';
import { editYaml, type YamlEdit } from '../../bot/yaml/edit';
import { ReparteeError } from '../../errors';
import { groupBy } from '../../group-by';
import { ownValue } from '../../json';
import { fold, foldCase } from '../../text/fold';
import { plural } from '../../text/wording';
import { nluFileOf } from '../catalog';
import { examplesOf } from '../corpus';
import { parseExample, writeExample } from '../example';
import { labelsFileOf, setWordings } from '../translations';
import { type Material, Omissions, tidyExample, tidyText } from './material';

export interface ImportSummary {
  added: { intents: number; examples: number; values: number; patterns: number; labels: number };
  /** Examples that the bot had, or that the files hold twice. */
  duplicates: number;
  /** The bot's files that change. */
  files: string[];
  /** What was left out or changed. */
  warnings: string[];
}

/** Adds what the bot lacks, so importing a file again changes nothing. */
export function mergeMaterials(
  bot: Bot,
  materials: readonly Material[],
): { changes: FileChanges; summary: ImportSummary } {
  const labels = materials.flatMap((material) => material.labels);
  const all = <Key extends 'examples' | 'values' | 'synonyms' | 'patterns'>(key: Key): Material[Key] =>
    materials.flatMap((material): Material[Key][number][] => material[key]) as Material[Key];
  const brought = {
    examples: all('examples'),
    values: all('values'),
    synonyms: all('synonyms'),
    patterns: all('patterns'),
  };
  const byFile = groupBy(
    new Set(Object.values(brought).flatMap((items) => items.map(({ locale }) => locale))),
    (locale) => nluFileOf(bot, locale).path,
  );
  requireWhole(bot, [
    ...byFile.keys(),
    ...new Set(labels.map(({ locale }) => labelsFileOf(bot, locale).path)),
  ]);

  const changes = new Map(setWordings(bot, labels));
  const added = { intents: 0, examples: 0, values: 0, patterns: 0, labels: changes.size ? labels.length : 0 };
  const left = new Omissions();
  for (const [path, locales] of byFile) {
    const own = <Item extends { locale: string }>(items: Item[]): Item[] =>
      items.filter(({ locale }) => locales.includes(locale));
    const { data } = nluFileOf(bot, locales[0]);
    const [examples, values] = [own(brought.examples), own(brought.values)];
    const placed = placeSynonyms(data, examples, values, own(brought.synonyms), left);
    const edits = [
      ...exampleEdits(data, examples, added),
      ...valueEdits(data, [...placed, ...values], added),
      ...patternEdits(data, own(brought.patterns), added),
    ];
    if (edits.length) changes.set(path, editYaml(bot.files.get(path) ?? '', edits));
  }
  const warnings = [...materials.flatMap(({ notes }) => notes), ...left.notes()];
  return {
    changes,
    summary: {
      added,
      duplicates: brought.examples.length - added.examples,
      files: [...changes.keys()],
      warnings,
    },
  };
}

function requireWhole(bot: Bot, paths: string[]): void {
  const files = [...bot.yaml.nlu.values(), ...bot.yaml.labels.values()];
  const broken = files.find(({ file, problems }) => paths.includes(file) && hasErrors(problems))?.problems[0];
  if (broken)
    throw new ReparteeError(
      'bot_broken',
      `Mend ${broken.file}, line ${broken.line}, first. ${broken.message}`,
    );
}

/** In a spreadsheet, `Greet`, `greet.` and full-width letters are slips for one intent. */
function intentKey(name: string): string {
  return foldCase(tidyText(name)).replace(/\.$/, '');
}

type Added = ImportSummary['added'];

function exampleEdits({ intents }: NluFile, examples: Material['examples'], added: Added): YamlEdit[] {
  const names = new Map(Object.keys(intents).map((name) => [intentKey(name), name]));
  return [...groupBy(examples, ({ intent }) => intentKey(intent))].flatMap(([key, incoming]): YamlEdit[] => {
    const name = names.get(key) ?? tidyText(incoming[0].intent);
    const before = ownValue(intents, name) ?? [];
    const after = [...before];
    const places = new Map(before.map((source, at) => [tidyText(parseExample(source).text).trim(), at]));
    for (const example of incoming.map(tidyExample).filter(({ text }) => text)) {
      const at = places.get(example.text) ?? after.length;
      places.set(example.text, at);
      const known = after[at];
      // A copy with marks is worth more than the one that the bot has without.
      if (known !== undefined && (example.marks.length === 0 || parseExample(known).marks.length > 0))
        continue;
      after[at] = writeExample(example);
      added.examples++;
    }
    if (!names.has(key)) added.intents++;
    if (before.length === 0) return [{ op: 'set', path: ['intents', name], value: after }];
    return after.flatMap((value, at) =>
      value === before[at] ? [] : [{ op: 'set', path: ['intents', name, at], value }],
    );
  });
}

/** A synonym belongs to each entity that lists or marks one of its spellings. */
function placeSynonyms(
  data: NluFile,
  examples: Material['examples'],
  values: Material['values'],
  synonyms: Material['synonyms'],
  left: Omissions,
): Material['values'] {
  if (synonyms.length === 0) return [];
  const uses = [
    ...[...examplesOf(data), ...examples].flatMap(({ text, marks }) =>
      marks.map(({ type, start, end }) => ({ type, value: text.slice(start, end) })),
    ),
    ...Object.entries(data.entities).flatMap(([type, definition]) =>
      valuesOf(definition).map(([value]) => ({ type, value })),
    ),
    ...values,
  ];
  const bySpelling = groupBy(uses, ({ value }) => fold(value));
  const allTypes = new Set(uses.map(({ type }) => type));
  return synonyms.flatMap((group) => {
    const typesOf = (spellings: string[]): Set<string> =>
      new Set(spellings.flatMap((spelling) => bySpelling.get(fold(spelling))?.map(({ type }) => type) ?? []));
    const types =
      [typesOf([group.value]), typesOf(group.synonyms)].find(({ size }) => size) ??
      (allTypes.size === 1 ? allTypes : []);
    const placed = [...types].map((type) => ({ ...group, type }));
    if (placed.length === 0)
      left.add('Synonyms left out, as no entity lists or marks any of their spellings', group.value);
    return placed;
  });
}

function valueEdits({ entities }: NluFile, values: Material['values'], added: Added): YamlEdit[] {
  return [...groupBy(values, ({ type }) => type)].flatMap(([type, incoming]): YamlEdit[] => {
    const listed = new Map(valuesOf(ownValue(entities, type) ?? { values: [] }));
    const meanings = new Map(
      [...listed].flatMap(([value, synonyms]) =>
        [...synonyms, value].map((spelling) => [spelling.toLowerCase(), value]),
      ),
    );
    const before = added.values;
    // Those with synonyms go first, so that a lookup's copy of a synonym does not become a value.
    for (const one of incoming.toSorted((a, b) => Number(!a.synonyms.length) - Number(!b.synonyms.length))) {
      const written = tidyText(one.value).trim();
      const value = meanings.get(written.toLowerCase()) ?? written;
      for (const spelling of [value, ...one.synonyms.map((synonym) => tidyText(synonym).trim())]) {
        if (meanings.has(spelling.toLowerCase())) continue;
        meanings.set(spelling.toLowerCase(), value);
        listed.set(value, spelling === value ? [] : [...(listed.get(value) ?? []), spelling]);
        added.values++;
      }
    }
    const hasSynonyms = [...listed.values()].some(({ length }) => length > 0);
    const isList = !hasSynonyms && Array.isArray(ownValue(entities, type)?.values ?? []);
    const value = isList ? [...listed.keys()] : Object.fromEntries(listed);
    return added.values > before ? [{ op: 'set', path: ['entities', type, 'values'], value }] : [];
  });
}

function patternEdits({ entities }: NluFile, patterns: Material['patterns'], added: Added): YamlEdit[] {
  return [...groupBy(patterns, ({ type }) => type)].flatMap(([type, incoming]): YamlEdit[] => {
    const before = ownValue(entities, type)?.patterns ?? [];
    const fresh = [...new Set(incoming.map(({ pattern }) => pattern))].filter(
      (pattern) => !before.includes(pattern),
    );
    added.patterns += fresh.length;
    return fresh.length
      ? [{ op: 'set', path: ['entities', type, 'patterns'], value: [...before, ...fresh] }]
      : [];
  });
}

/** As in "3 intents, 40 examples". */
export function describeAdded(added: Added): string {
  const nouns = {
    intents: 'intent',
    examples: 'example',
    values: 'entity value',
    patterns: 'pattern',
    labels: 'label text',
  };
  const counted = Object.entries(nouns).map(([key, noun]) => [added[key as keyof Added], noun] as const);
  return counted
    .filter(([count]) => count > 0)
    .map(([count, noun]) => `${count.toLocaleString('en')} ${plural(count, noun)}`)
    .join(', ');
}
