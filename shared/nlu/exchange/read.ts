import { parseDocument } from 'yaml';
import type { Bot } from '../../bot/bot';
import { withoutPasteMarks } from '../../bot/yaml/source';
import { messageOf, ReparteeError } from '../../errors';
import { withoutCodeFence } from '../../files/code-fence';
import { decodeText, looksBinary } from '../../files/decode';
import { describeFormat, type FormatName, formatOfData, formatOfFile } from '../../files/formats';
import { readTable } from '../../files/table';
import { yamlData } from '../../files/yaml-data';
import { isRecord } from '../../json';
import { hasEntityType } from '../catalog';
import { emptyMaterial, type Material } from './material';
import { RASA_KEYS, readRasa } from './rasa';
import { EXPECTED_COLUMNS, readRows } from './table';
import { isTockDump, readTock } from './tock';

export interface ReadOptions {
  /** For formats that name no language. By default, the bot's. */
  locale?: string;
  encoding?: string;
}

const MAX_MEGABYTES = 50;

export function refuseIfTooLarge(fileName: string, bytes: number): void {
  if (bytes <= MAX_MEGABYTES * 2 ** 20) return;
  throw new ReparteeError(
    'file_too_large',
    `${fileName} is larger than ${MAX_MEGABYTES} MB. Split it into several files.`,
  );
}

/** Reads CSV, JSON records, Rasa YAML or a Tock dump, told apart by the file's name and content. */
export function readMaterial(
  bot: Bot,
  fileName: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Material {
  const { text, warning } = decodeText(bytes, options);
  if (looksBinary(text)) {
    throw new ReparteeError(
      'bad_import',
      `${fileName} is not a text file. Save it as CSV, Rasa YAML or Tock JSON.`,
    );
  }
  const material = readText(bot, fileName, withoutCodeFence(text), options.locale ?? bot.settings.language);
  const notes = [...(warning ? [warning] : []), ...material.notes];
  return { ...material, notes: notes.map((note) => `${fileName}: ${note}`) };
}

function refuseForeign(fileName: string, format: FormatName | undefined): void {
  if (!format) return;
  throw new ReparteeError(
    'bad_import',
    `${fileName} is ${describeFormat(format)}, so nothing was imported. Examples are read from CSV, JSON records, Rasa's nlu.yml or a Tock dump.`,
  );
}

function readText(bot: Bot, fileName: string, text: string, locale: string): Material {
  if (!text.trim()) throw new ReparteeError('bad_import', `${fileName} is empty.`);
  if (/\.ya?ml$/i.test(fileName) || /^nlu:\s*$/m.test(text)) return readYamlFile(fileName, text, locale);
  const isJson =
    /\.json$/i.test(fileName) || (/^\s*(\{|\[\s*\{)/.test(text) && !/\.(jsonl|ndjson|csv)$/i.test(fileName));
  const data = isJson ? jsonIn(text) : undefined;
  if (isTockDump(data)) return readTock(data, fileName, locale);
  refuseForeign(fileName, isJson ? formatOfData(data) : formatOfFile(fileName, text));
  if (Array.isArray(data) && data.length === 0) return { ...emptyMaterial(), notes: ['The list is empty.'] };
  const table = readTable(text, isJson && !/\.json$/i.test(fileName) ? `${fileName}.json` : fileName, {
    expect: EXPECTED_COLUMNS,
  });
  return readRows(table, fileName, { locale, hasType: (type) => hasEntityType(bot, type) });
}

/** Undefined for what is not one JSON value; the table reader then reads it, or says why not. */
function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function readYamlFile(fileName: string, text: string, locale: string): Material {
  // With this schema `intent: 007` and `- no` stay text.
  const document = parseDocument(withoutPasteMarks(text), { schema: 'failsafe', logLevel: 'error' });
  const [fault] = document.errors;
  const fail = (cause: string): ReparteeError => new ReparteeError('bad_import', `${fileName}${cause}`);
  if (fault)
    throw fail(
      `, line ${fault.linePos?.[0].line ?? 1}: this is not valid YAML. ${fault.message.split(' at line')[0]}.`,
    );
  let data: unknown;
  try {
    data = yamlData(document);
  } catch (error) {
    throw fail(` cannot be expanded: ${messageOf(error)}.`);
  }
  const format = formatOfData(data);
  if (format !== 'rasa') refuseForeign(fileName, format);
  if (isRecord(data) && data.nlu && !Array.isArray(data.nlu))
    throw fail(': "nlu" must be a list of intents, synonyms, regexes and lookups.');
  if (isRecord(data) && RASA_KEYS.some((key) => Object.hasOwn(data, key))) return readRasa(data, locale);
  throw fail(' is not Rasa training data: it has no "nlu" section.');
}
