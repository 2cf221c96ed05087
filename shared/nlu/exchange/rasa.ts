import { Document, Scalar } from 'yaml';
import { patternFault } from '../../bot/pattern';
import { type NluFile, valuesOf } from '../../bot/schema/nlu';
import { groupBy } from '../../group-by';
import { isRecord } from '../../json';
import { examplesOf } from '../corpus';
import type { Example } from '../example';
import {
  type Exported,
  emptyMaterial,
  entityName,
  type Material,
  markOf,
  Omissions,
  tidyText,
} from './material';

/** `[words](type)`, `[words](type:value)`, `[words]{json}` and `[words][{json}, ...]`. */
const ANNOTATION = /\[([^[\]]+)\](?:\(([^:()]+)(?::([^)]+))?\)|(\{[^{}]+\})|(\[\s*\{[^[\]]*\}\s*\]))/g;

/** Top-level keys of Rasa's training data and domain files. */
export const RASA_KEYS = [
  'nlu',
  'responses',
  'stories',
  'rules',
  'slots',
  'forms',
  'actions',
  'session_config',
];

/** `data` is the file read with every scalar as text. */
export function readRasa(data: Record<string, unknown>, locale: string): Material {
  const material = emptyMaterial();
  const left = new Omissions();
  for (const key of Object.keys(data)) {
    if (!['nlu', 'version'].includes(key)) left.add('Only the "nlu" section is read; left out', key);
  }
  for (const [at, block] of (Array.isArray(data.nlu) ? data.nlu : []).entries()) {
    const kind = ['intent', 'synonym', 'regex', 'lookup'].find(
      (key) => isRecord(block) && typeof block[key] === 'string' && block[key],
    );
    if (!kind || !isRecord(block)) {
      left.add('Not an intent, synonym, regex or lookup', `item ${at + 1} of "nlu"`);
      continue;
    }
    const name = tidyText(String(block[kind])).trim();
    if (kind === 'intent' && name === 'out_of_scope')
      left.add('Kept as an ordinary intent (name it oos to have its like rejected)', name);
    if (block.metadata) left.add('Metadata left out of', name);
    const lines = linesOf(block.examples, name, left);
    const type = entityName(name);
    if (lines.length === 0) left.add('Left out for having no examples', name);
    if (kind === 'synonym') material.synonyms.push({ locale, value: name, synonyms: lines });
    for (const line of kind === 'synonym' ? [] : lines) {
      if (kind === 'intent')
        material.examples.push({ locale, intent: name, ...readExample(line, locale, material, left) });
      else if (kind === 'lookup') material.values.push({ locale, type, value: line, synonyms: [] });
      else if (patternFault(line))
        left.add('Patterns left out, as they are not valid or look around or refer back', `${name} ${line}`);
      else material.patterns.push({ locale, type, pattern: line });
    }
  }
  return { ...material, notes: left.notes() };
}

/** Examples are a text with one on each line after a dash, or a list of `{ text, metadata }`. */
function linesOf(examples: unknown, name: string, left: Omissions): string[] {
  if (Array.isArray(examples)) {
    if (examples.some((item) => isRecord(item) && item.metadata)) left.add('Metadata left out of', name);
    return examples.flatMap((item) => {
      const text = isRecord(item) ? item.text : item;
      if (typeof text !== 'string') left.add('Examples that are not text left out of', name);
      return typeof text === 'string' && text.trim() ? [text.trim()] : [];
    });
  }
  const lines = (typeof examples === 'string' ? examples : '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  for (const line of lines)
    if (!line.startsWith('-')) left.add('Lines with no leading dash skipped, as Rasa does', line);
  return lines
    .filter((line) => line.startsWith('-'))
    .map((line) => line.slice(1).trim())
    .filter(Boolean);
}

function readExample(source: string, locale: string, material: Material, left: Omissions): Example {
  const example: Example = { text: '', marks: [] };
  let read = 0;
  for (const { 0: whole, 1: words = '', 2: type, 3: synonym, 4: one, 5: many, index } of source.matchAll(
    ANNOTATION,
  )) {
    const [first, ...others] = type ? [{ entity: type, value: synonym }] : annotationsIn(one ?? many ?? '');
    if (typeof first?.entity !== 'string') {
      left.add('Annotations kept as text, as they are not JSON with an "entity"', whole);
      continue;
    }
    if (others.length) left.add('Only the first of several annotations kept on', words);
    if (first.group !== undefined) left.add('Groups left out of the entities', first.entity);
    example.text += source.slice(read, index) + words;
    read = index + whole.length;
    const role = typeof first.role === 'string' ? first.role : undefined;
    const mark = markOf(example.text.length - words.length, example.text.length, first.entity, role);
    example.marks.push(mark);
    const value = String(first.value ?? words);
    if (value !== words) material.values.push({ locale, type: mark.type, value, synonyms: [words] });
  }
  return { ...example, text: example.text + source.slice(read) };
}

function annotationsIn(json: string): Record<string, unknown>[] {
  try {
    return [JSON.parse(json)].flat().filter(isRecord);
  } catch {
    return [];
  }
}

export function exportRasa(file: NluFile): Exported {
  const left = new Omissions();
  const nlu: Record<string, unknown>[] = [];
  const add = (kind: string, name: string, lines: string[]): void => {
    const examples = new Scalar(lines.map((line) => `- ${line.replace(/[\r\n]+/g, ' ')}\n`).join(''));
    examples.type = Scalar.BLOCK_LITERAL;
    if (lines.length) nlu.push({ [kind]: name, examples });
  };
  const byIntent = groupBy(examplesOf(file), ({ intent }) => intent);
  for (const intent of Object.keys(file.intents)) {
    if (!byIntent.has(intent)) left.add('Left out for having no examples', intent);
    add('intent', intent, byIntent.get(intent)?.map((example) => writeRasaExample(example, left)) ?? []);
  }
  for (const [type, definition] of Object.entries(file.entities)) {
    const values = valuesOf(definition);
    add(
      'lookup',
      type,
      values.flatMap(([value, synonyms]) => [value, ...synonyms]),
    );
    for (const [value, synonyms] of values) add('synonym', value, synonyms);
    add('regex', type, definition.patterns);
    if (definition.closed || !definition.typos)
      left.add('Rasa has no place for "closed" or "typos" of', type);
  }
  return {
    text: new Document({ version: '3.1', nlu }).toString({ lineWidth: 0, indentSeq: false }),
    notes: left.notes(),
  };
}

function writeRasaExample({ text, marks }: Example, left: Omissions): string {
  const literal = (piece: string): string => {
    const safe = piece.replace(ANNOTATION, (found) => found.replace(']', '] '));
    if (safe !== piece) left.add('Rasa cannot escape brackets, so a space was put after one in', text);
    return safe;
  };
  let written = '';
  let from = 0;
  for (const { start, end, type, role } of marks) {
    const words = text.slice(start, end);
    if (/[[\]]/.test(words)) {
      left.add('Rasa cannot mark words that hold brackets', words);
      continue;
    }
    const label = role ? `{"entity": "${type}", "role": "${role}"}` : `(${type})`;
    written += `${literal(text.slice(from, start))}[${words}]${label}`;
    from = end;
  }
  return written + literal(text.slice(from));
}
