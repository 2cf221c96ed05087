import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { withoutCodeFence } from '@repartee/shared/files/code-fence';
import { cellText, findColumn, readTable, type Table } from '@repartee/shared/files/table';
import { isRecord, type Json, type JsonObject } from '@repartee/shared/json';
import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import { oneLine } from '@repartee/shared/text/wording';
import { type Block, cleanText, compose } from './blocks';
import { checkNesting } from './limits';
import { pairBlocks } from './pair-blocks';
import type { Reading } from './reading';

export function readJsonLines(text: string, name: string): Reading {
  const table = readTable(text, name);
  const pairs = !findColumn(table, '_id', 'id', 'text') && pairsOf(table.rows);
  return pairs ? { blocks: pairs } : recordsOf(table, name);
}

export function readJson(text: string, name: string): Reading {
  const source = withoutCodeFence(text);
  let value: Json;
  try {
    value = JSON.parse(source);
  } catch (error) {
    if (/^\s*\{.*\}\s*\n\s*\{/.test(source)) return readJsonLines(source, name);
    throw new ReparteeError('bad_json', `The file is not valid JSON: ${withLine(messageOf(error), source)}`);
  }
  const table = Array.isArray(value) && value.every(isRecord) ? readTable(source, name) : undefined;
  const areRecords = table && findColumn(table, '_id', 'id', 'title');
  return areRecords ? recordsOf(table, name) : { blocks: blocksOf(value, 0) };
}

function withLine(message: string, source: string): string {
  return message.replace(
    /at position (\d+).*/,
    (_, position: string) => `on line ${source.slice(0, Number(position)).split('\n').length}.`,
  );
}

/** Each row is a document of its own. In a table with no `text`, its other values stand for that. */
function recordsOf(table: Table, name: string): Reading {
  const [text, title, tags, url] = ['text', 'title', 'tags', 'url'].map((column) =>
    findColumn(table, column),
  );
  const id = findColumn(table, '_id', 'id');
  const records: KnowledgeDocument[] = [];
  const empty: number[] = [];
  for (const [at, row] of table.rows.entries()) {
    const cell = (column = '') => cleanText(cellText(row[column])).trim();
    const line = table.lines[at] ?? at + 1;
    const given = row[tags ?? ''];
    const fields = Object.entries(row).filter(([key]) => ![id, 'id', text, title, tags, url].includes(key));
    const body = text ? cell(text) : textOf(Object.fromEntries(fields));
    if (!body && !cell(title)) empty.push(line);
    else {
      records.push({
        id: cell(id) || cell('id') || `${name}#${line}`,
        title: oneLine(cell(title)) || undefined,
        text: body || cell(title),
        tags: given ? (Array.isArray(given) ? given.map(cellText) : cell(tags).split(/\s*,\s*/)) : undefined,
        url: cell(url) || undefined,
        fields:
          fields.length > 0
            ? Object.fromEntries(fields.map(([key, value]) => [key, cellText(value)]))
            : undefined,
      });
    }
  }
  return { records, warnings: warningsAbout(records, empty) };
}

function textOf(values: JsonObject): string {
  const [only, ...others] = Object.entries(values);
  const isProse = only && others.length === 0 && /^(?:contents?|body|description)$/i.test(only[0]);
  return isProse ? cleanText(cellText(only[1])).trim() : compose(blocksOf([values], 0)).text;
}

function pairsOf(list: Json[]): Block[] | undefined {
  const items = list.filter((item): item is JsonObject => isRecord(item));
  if (items.length < list.length) return undefined;
  const columns = [...new Set(items.flatMap((item) => Object.keys(item)))];
  const linesOf = (cell: Json | undefined) =>
    Array.isArray(cell) ? cell.map(cellText).join('\n') : cellText(cell);
  return pairBlocks([columns, ...items.map((item) => columns.map((column) => linesOf(item[column])))])
    ?.blocks;
}

function holdsPairs(item: Json): boolean {
  return isRecord(item) && Object.values(item).some((inner) => Array.isArray(inner) && pairsOf(inner));
}

function warningsAbout(records: KnowledgeDocument[], emptyLines: number[]): string[] {
  const warnings: string[] = [];
  if (emptyLines.length > 0) {
    const noun = emptyLines.length === 1 ? 'record' : 'records';
    warnings.push(`Skipped ${emptyLines.length} empty ${noun}, first on line ${emptyLines[0]}.`);
  }
  const ids = new Set<string>();
  const twin = records.find(({ id }) => ids.size === ids.add(id).size);
  if (twin) warnings.push(`Some records have the same id, such as "${twin.id}". All of them were kept.`);
  return warnings;
}

/** A list's items are lines, and a key that holds more than a plain value is a heading. */
function blocksOf(value: Json, depth: number): Block[] {
  checkNesting(depth);
  if (Array.isArray(value)) {
    if (value.some(holdsPairs)) return value.flatMap((group) => blocksOf(group, depth + 1));
    return (
      pairsOf(value) ?? value.map((item) => ({ type: 'line', text: flatten(item, '', depth).join('; ') }))
    );
  }
  if (!isRecord(value)) return [{ type: 'paragraph', text: cellText(value) }];
  const entries = Object.entries(value);
  const isFaq =
    entries.length > 1 && entries.every(([key, item]) => key.endsWith('?') && typeof item === 'string');
  const pairs = isFaq && pairsOf(entries.map(([question, answer]) => ({ question, answer })));
  if (pairs) return pairs;
  const isPlain = (item: Json): boolean =>
    Array.isArray(item) ? item.every((each) => typeof each !== 'object') : !isRecord(item);
  return [
    ...entries
      .filter(([, item]) => isPlain(item))
      .map(([key, item]): Block => ({ type: 'line', text: flatten(item, key, depth).join('; ') })),
    ...entries
      .filter(([, item]) => !isPlain(item))
      .flatMap(([key, item]): Block[] => [
        { type: 'heading', level: depth + 2, text: key },
        ...blocksOf(item, depth + 1),
      ]),
  ];
}

function flatten(value: Json, path: string, depth: number): string[] {
  checkNesting(depth);
  if (isRecord(value)) {
    return Object.entries(value).flatMap(([key, item]) =>
      flatten(item, path ? `${path} ${key}` : key, depth + 1),
    );
  }
  if (Array.isArray(value) && value.some((item) => typeof item === 'object')) {
    return value.flatMap((item) => flatten(item, path, depth + 1));
  }
  const text = Array.isArray(value) ? value.join(', ') : cellText(value);
  return text ? [path ? `${path}: ${text}` : text] : [];
}
