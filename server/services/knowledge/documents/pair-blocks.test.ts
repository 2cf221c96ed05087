import { findPairs } from '@repartee/shared/retrieval/pairs/find';
import { expect, it } from 'vitest';
import { extract } from './extract';

const read = (name: string, content: string) => extract({ name, bytes: Buffer.from(content) });

async function pairsIn(name: string, content: string) {
  const { documents } = await read(name, content);
  return documents.flatMap(({ text }) =>
    findPairs(text).map(({ questions, answer }) => [...questions, text.slice(answer.start, answer.end)]),
  );
}

const records = [
  { question: 'Export mail', answer: 'Click; then wait.' },
  { question: 'Who?', answer: 'Us.' },
];

it.each([
  ['a.csv', 'Question,ANSWER\nExport mail,Click; then wait.\nWho?,Us.'],
  ['a.csv', 'Our FAQ,2027,v2\nid,Réponse,Question\n1,Click; then wait.,Export mail\n2,Us.,Who?'],
  ['a.tsv', 'Vraag\tAntwoord\nExport mail\tClick; then wait.\nWho?\tUs.'],
  ['a.md', '| Q | A |\n|-|-|\n| Export mail | Click; then wait. |\n| Who? | Us. |\n\nMore text follows.'],
  ['a.json', JSON.stringify({ groups: [{ name: 'All', items: records }] })],
  ['a.jsonl', records.map((record, id) => JSON.stringify({ id, ...record })).join('\n')],
])('reads the pairs of %s: %j', async (name, content) => {
  expect(await pairsIn(name, content)).toEqual(records.map(Object.values));
});

it('keeps wordings and the lines of an answer, and warns of a question with none', async () => {
  const csv =
    'Pregunta,Respuesta,Variantes\n¿Cómo?,"Así:\n\n1. Abre.\n# Cierra.",¿De qué modo?|Pasos\n¿Dónde?,,';
  expect(await pairsIn('a.csv', csv)).toEqual([
    ['¿Cómo?', '¿De qué modo?', 'Pasos', 'Así:\n\n1. Abre.\nCierra.'],
  ]);
  expect((await read('a.csv', csv)).warnings).toEqual([expect.stringContaining('"¿Dónde?"')]);
});

it('makes a document of each record that has no text', async () => {
  const lines = '{"Title":"Tent","Content":"It sleeps two."}\n{"Title":"Stove","Content":"It burns gas."}';
  expect((await read('a.jsonl', lines)).documents).toMatchObject([
    { id: 'a.jsonl#1', title: 'Tent', text: 'It sleeps two.' },
    { id: 'a.jsonl#2', title: 'Stove', text: 'It burns gas.' },
  ]);
});
