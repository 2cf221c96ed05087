import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blankBot } from '@repartee/shared/bot/blank';
import { readTable } from '@repartee/shared/files/table';
import { readPublicSet } from '@repartee/shared/retrieval/test-support/sets';

/** A bot, and what its visitors say. */
export interface Workload {
  id: string;
  files: Map<string, string>;
  /** Chosen so that every bot's round takes about as long. */
  turnsARound: number;
  /** Chats come and go, so that anything kept for each one would show as growth. */
  turnsAChat: number;
  /** A text that has not been sent before, for this turn of a chat. */
  nextText(turn: number): string;
  isExpected(reply: string, turn: number): boolean;
  /** The share of replies that must be as expected. */
  leastExpected: number;
}

const SORRY = { when: 'everything_else', do: [{ say: 'Sorry.' }] };

/** With the settings of a new bot. */
function filesOf(blocks: object[], others: Record<string, string> = {}): Map<string, string> {
  const main = JSON.stringify({ blocks });
  return new Map([...blankBot('Bench'), ['contexts/main.yaml', main], ...Object.entries(others)]);
}

/** The texts, and when they run out, each again with its first word left out, then its second, and so on. */
function withoutRepeats(texts: string[]): () => string {
  const sentences = texts.map((text) => text.split(' '));
  const shortened = Array.from({ length: 12 }, (_, at) =>
    sentences.map((words) => words.toSpliced(at, 1).join(' ')),
  );
  const unsent = new Set([...texts, ...shortened.flat()].filter(Boolean)).values();
  return () => {
    const { value } = unsent.next();
    if (value === undefined) throw new Error('The texts have run out. Ask for fewer rounds.');
    return value;
  };
}

export function oneRule(): Workload {
  let sent = 0;
  return {
    id: 'rule',
    files: filesOf([{ when: { regular_expression: '^hello' }, do: [{ say: 'Hello!' }] }]),
    turnsARound: 2500,
    turnsAChat: 50,
    nextText: () => `hello there, this is message ${sent++} of today`,
    isExpected: (reply) => reply === 'Hello!',
    leastExpected: 1,
  };
}

export function intents(data: string): Workload {
  const rowsOf = (part: string) => {
    const path = join(data, 'intents', 'clinc150', `${part}.csv`);
    return readTable(readFileSync(path, 'utf8'), path).rows;
  };
  const examples: Record<string, string[]> = {};
  for (const { text, intent } of rowsOf('train'))
    examples[String(intent)] = [...(examples[String(intent)] ?? []), String(text)];
  const blocks = Object.keys(examples).map((intent) => ({
    when: { intent },
    do: [{ say: `On ${intent}.` }],
  }));
  return {
    id: 'intents',
    files: filesOf([...blocks, SORRY], { 'nlu/en.yaml': JSON.stringify({ intents: examples }) }),
    turnsARound: 1250,
    turnsAChat: 50,
    nextText: withoutRepeats(['val', 'test'].flatMap(rowsOf).map(({ text }) => String(text))),
    isExpected: (reply) => reply.startsWith('On '),
    leastExpected: 0.8,
  };
}

export function sciFact(data: string): Workload {
  const { documents, queries } = readPublicSet(data, 'scifact');
  const corpus = documents.map((document) => JSON.stringify(document)).join('\n');
  const answer = { answer_from: { index: 'papers', on_not_found: SORRY.do } };
  return {
    id: 'scifact',
    files: filesOf([{ when: 'everything_else', do: [answer] }], {
      'knowledge/papers/documents/corpus.jsonl': corpus,
    }),
    turnsARound: 500,
    turnsAChat: 50,
    nextText: withoutRepeats([
      ...queries.map(({ text }) => text),
      ...documents.map(({ title = '' }) => title),
    ]),
    isExpected: (reply) => reply !== 'Sorry.',
    leastExpected: 0.8,
  };
}

const DAY_MS = 86_400_000;
const dayFormat = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long' });
/** A number in letters, which no field takes for its value. */
const inLetters = (count: number): string =>
  `${count}`.replace(/\d/g, (digit) => 'bcdfghjklm'.charAt(+digit));

export function form(): Workload {
  const steps: [text: (count: number) => string, reply: string][] = [
    [(count) => `I want to order a ${inLetters(count)}`, 'Which day?'],
    [(count) => `on ${dayFormat.format(Date.now() + (count + 1) * DAY_MS)} please`, 'How many?'],
    [(count) => `make it ${count + 1}`, 'Which address?'],
    [(count) => `it is guest${count}@example.com`, 'Ordered.'],
  ];
  const fields = [
    { into: 'day', type: 'date', ask: 'Which day?' },
    { into: 'amount', type: 'number', ask: 'How many?' },
    { into: 'email', type: 'email', ask: 'Which address?' },
  ];
  const sent: number[] = [];
  return {
    id: 'form',
    files: filesOf([
      { when: { regular_expression: 'order' }, do: [{ form: { fields } }, { say: 'Ordered.' }] },
      SORRY,
    ]),
    turnsARound: 1000,
    turnsAChat: steps.length,
    nextText(turn) {
      const count = sent[turn] ?? 0;
      sent[turn] = count + 1;
      return steps[turn]?.[0](count) ?? '';
    },
    isExpected: (reply, turn) => reply === steps[turn]?.[1],
    leastExpected: 1,
  };
}
