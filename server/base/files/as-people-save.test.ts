import { loadBot } from '@repartee/shared/bot/load';
import { planImport } from '@repartee/shared/import/prompts/plan';
import { recordsOf } from '@repartee/shared/matching/records';
import { readMaterial } from '@repartee/shared/nlu/exchange/read';
import { readPrompt } from '@repartee/shared/prompts/prompt';
import { questionColumns, questionsFromTable } from '@repartee/shared/retrieval/evaluate/import-questions';
import { botOf } from '@repartee/shared/test-support/bots';
import { datasetOf } from '@repartee/shared/testing/dataset';
import { describe, expect, it, vi } from 'vitest';
import { numberedLines } from '../../core/cli/input-lines';
import { extract } from '../../services/knowledge/documents/extract';
import { readDataset } from '../../services/knowledge/documents/read-dataset';
import { temporaryFolder } from '../../test-support/workspace';
import { readBotFile } from './bot-file';

vi.mock('../../core/cli/output');

const WORDS = 'Un café à 2 €';
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');
const header = (change) => (text) => utf8(text.replace(/.*/, change));

const waysToSaveText = {
  'a byte-order mark': (text) => utf8(`\uFEFF${text}`),
  'UTF-16': (text) => utf16(`\uFEFF${text}`),
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'Windows-1252': windows1252,
  CRLF: (text) => utf8(text.replaceAll('\n', '\r\n')),
  'CR alone': (text) => utf8(text.replaceAll('\n', '\r')),
};

const waysToSaveTable = {
  ...waysToSaveText,
  semicolons: (text) => utf8(text.replaceAll(',', ';')),
  "Excel's Unicode text": (text) => utf16(`\uFEFF${text.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`),
  'a header in capitals': header((line) => line.toUpperCase()),
  'spaces in the header': header((line) => ` ${line.replaceAll(',', ' , ')} `),
  'blank rows': (text) => utf8(`\n${text.replaceAll('\n', '\n,\n\n')}`),
  'a title': (text) => utf8(`Exported in March\n\n${text}`),
  'all at once': (text) =>
    windows1252(`Export;\n;\n${text.replace(/.*/, (line) => line.toUpperCase())};\n`.replaceAll(',', ';')),
};

const bot = botOf({});
const filesWith = (path, bytes) => {
  const file = readBotFile(temporaryFolder({ [path]: bytes }), path, { size: bytes.length });
  return new Map([...bot.files, [path, file.content.text]]);
};
const examples = (name) => (bytes) =>
  readMaterial(bot, name, bytes).examples.map(({ text, intent }) => [text, intent]);
const indexed = (name) => async (bytes) => (await extract({ name, bytes })).documents;
const cells = ({ rows }) => rows.map(Object.values);
const table = (columns) => `${columns}\n${WORDS},order\nMerci,thanks\n`;

/** By reader: a clean file, and how to read one. */
const textReaders = {
  'bot YAML': [
    `on_enter:\n  - say: |\n      ${WORDS}\n      Merci\n`,
    (bytes) => loadBot(filesWith('contexts/main.yaml', bytes)).bot.yaml.context.get('main').data,
  ],
  'a prompt': [
    `---\ntitle: Menu\n---\n${WORDS}\n`,
    (bytes) => readPrompt(filesWith('p.md', bytes).get('p.md')).template.source,
  ],
  'an imported prompt': [
    `---\ntitle = "Menu"\n---\n${WORDS}\n`,
    (bytes) => [...planImport(new Map(), new Map([['menu.txt', bytes]])).changes],
  ],
  'Rasa YAML': [`nlu:\n- intent: order\n  examples: |\n    - ${WORDS}\n    - Merci\n`, examples('nlu.yml')],
  'a Tock dump': [
    `{"applicationName": "app",\n"sentences": [{"text": "${WORDS}", "intent": "app:order"}]}\n`,
    examples('dump.json'),
  ],
  'a Markdown document': [`# Menu\n\n${WORDS}\n`, indexed('a.md')],
  'an HTML document': [`<h1>Menu</h1>\n<p>${WORDS}</p>\n`, indexed('a.html')],
  'a document a line': [`{"id": 1, "text": "${WORDS}"}\n{"id": 2, "text": "Merci"}\n`, indexed('a.jsonl')],
  'standard input': [
    `${WORDS}\nMerci\n`,
    async (bytes) => {
      const lines = [];
      for await (const { text } of numberedLines(undefined, [bytes])) lines.push(text);
      return lines;
    },
  ],
};

const tableReaders = {
  'training CSV': [table('text,intent'), examples('a.csv')],
  'a data set': [table('topic,expected'), async (bytes) => cells(await readDataset('a.csv', bytes))],
  "a bot's own table": [
    table('topic,expected'),
    (bytes) => cells(datasetOf(loadBot(filesWith('datasets/a.csv', bytes)).bot, 'a')),
  ],
  'a question set': [
    table('question,document'),
    async (bytes) => questionsFromTable(await readDataset('a.csv', bytes, { expect: questionColumns }), 'a'),
  ],
  'records to match': [
    table('name,id'),
    async (bytes) => {
      const { ids, rows } = recordsOf(await readDataset('a.csv', bytes), 'a.csv');
      return [ids, rows];
    },
  ],
  // The header is part of the text, in its own case.
  'a CSV document': [
    table('dish,kind'),
    async (bytes) =>
      (await indexed('a.csv')(bytes))[0].text.replace(/DISH|KIND/g, (name) => name.toLowerCase()),
  ],
};

for (const [readers, ways] of [
  [textReaders, waysToSaveText],
  [tableReaders, waysToSaveTable],
]) {
  describe.each(Object.entries(readers))('%s', (_reader, [clean, read]) => {
    it.each(Object.entries(ways))('reads the same with %s', async (_way, save) => {
      const expected = await read(utf8(clean));
      expect(JSON.stringify(expected)).toContain(WORDS);
      expect(await read(save(clean))).toEqual(expected);
    });
  });
}
