import { parseDocument } from 'yaml';
import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { editYaml, type YamlEdit } from '../../bot/yaml/edit';
import { isRecord, ownValue } from '../../json';
import { nluFileOf } from '../../nlu/catalog';
import { type Example, parseExample, sameTextKey, writeExample } from '../../nlu/example';
import { ChangeSet } from './change-set';

export interface IntentPlace {
  locale: string;
  intent: string;
}

export function sourcesOf(bot: Bot, { locale, intent }: IntentPlace): string[] {
  return ownValue(nluFileOf(bot, locale).data.intents, intent) ?? [];
}

/** Appends those that the intent lacks, and makes the intent if it is new. */
export function addExamples(bot: Bot, place: IntentPlace, examples: readonly Example[]): FileChanges {
  const sources = sourcesOf(bot, place);
  const known = new Set(sources.map((source) => sameTextKey(parseExample(source).text)));
  const fresh = examples.filter(({ text }) => !known.has(sameTextKey(text)) && known.add(sameTextKey(text)));
  const path = ['intents', place.intent];
  if (sources.length === 0)
    return editIntent(bot, place, [{ op: 'set', path, value: fresh.map(writeExample) }]);
  return editIntent(
    bot,
    place,
    fresh.map((example, at) => ({
      op: 'insert',
      path: [...path, sources.length + at],
      value: writeExample(example),
    })),
  );
}

export function setExample(bot: Bot, place: IntentPlace, index: number, example: Example): FileChanges {
  return editIntent(bot, place, [
    { op: 'set', path: ['intents', place.intent, index], value: writeExample(example) },
  ]);
}

export function deleteExamples(bot: Bot, place: IntentPlace, indexes: readonly number[]): FileChanges {
  const lastFirst = indexes.toSorted((a, b) => b - a);
  return editIntent(
    bot,
    place,
    lastFirst.map((index) => ({ op: 'delete', path: ['intents', place.intent, index] })),
  );
}

export function moveExample(bot: Bot, place: IntentPlace, index: number, to: string): FileChanges {
  const example = parseExample(sourcesOf(bot, place)[index] ?? '');
  const set = new ChangeSet(bot).apply(deleteExamples(bot, place, [index]));
  return set.apply(addExamples(set.bot, { ...place, intent: to }, [example])).changes;
}

/** Leaves a text under this intent, once, and under no other. The copy that stays is one with marks, if any has them. */
export function teach(bot: Bot, place: IntentPlace, example: Example): FileChanges {
  const key = sameTextKey(example.text);
  const copies = Object.entries(nluFileOf(bot, place.locale).data.intents).flatMap(([intent, sources]) =>
    sources.flatMap((source, index) => {
      const copy = parseExample(source);
      return sameTextKey(copy.text) === key ? [{ intent, index, copy }] : [];
    }),
  );
  const byWorth = copies.toSorted((a, b) => b.copy.marks.length - a.copy.marks.length);
  const kept = byWorth.find(({ intent }) => intent === place.intent);
  const set = new ChangeSet(bot);
  for (const { intent, index } of copies.filter((one) => one !== kept).reverse()) {
    set.apply(deleteExamples(set.bot, { ...place, intent }, [index]));
  }
  return kept ? set.changes : set.apply(addExamples(set.bot, place, [byWorth[0]?.copy ?? example])).changes;
}

/** Rewrites only the intent's own lines where it can, which keeps an edit quick in a file of many thousands. */
function editIntent(bot: Bot, { locale, intent }: IntentPlace, edits: YamlEdit[]): FileChanges {
  if (edits.length === 0) return new Map();
  const { path } = nluFileOf(bot, locale);
  const text = bot.files.get(path) ?? '';
  const block = blockOf(text, intent);
  if (!block) return new Map([[path, editYaml(text, edits)]]);
  const edited = editYaml(HEADER + text.slice(block.start, block.end), edits);
  const isInPlace =
    edited.startsWith(HEADER + block.indent) && /\S/.test(edited.charAt(HEADER.length + block.indent.length));
  if (!isInPlace) return new Map([[path, editYaml(text, edits)]]);
  return new Map([[path, text.slice(0, block.start) + edited.slice(HEADER.length) + text.slice(block.end)]]);
}

const HEADER = 'intents:\n';

/** Undefined unless the intent's lines read alone just as they do in the file. */
function blockOf(text: string, intent: string): { start: number; end: number; indent: string } | undefined {
  const section = /^intents:[ \t]*\n/m.exec(text);
  const from = section ? section.index + section[0].length : 0;
  const indent = section && /^ +(?=[^\s#])/m.exec(text.slice(from))?.[0];
  if (!indent || !text.endsWith('\n')) return undefined;
  const boundary = new RegExp(`^(?:${indent}[^\\s#-][^\\n]*|[^\\s#])`, 'gm');
  boundary.lastIndex = from;
  for (let line = boundary.exec(text); line?.[0].startsWith(indent); line = boundary.exec(text)) {
    if (!line[0].includes(intent)) continue;
    const resume = boundary.lastIndex;
    const end = boundary.exec(text)?.index ?? text.length;
    boundary.lastIndex = resume;
    const block = text.slice(line.index, end).replace(/(?<=\n)(?: *(?:#[^\n]*)?\n)+$/, '');
    const document = parseDocument(block, { logLevel: 'silent' });
    const data: unknown = document.errors.length || /[:-] +[&*]/.test(block) ? undefined : document.toJS();
    if (isRecord(data) && Object.keys(data).join() === intent)
      return { start: line.index, end: line.index + block.length, indent };
  }
  return undefined;
}
