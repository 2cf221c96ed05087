import { expect, it } from 'vitest';
import {
  editPairs,
  emptyPairFile,
  mergePairFiles,
  PAIR_FILE,
  pastedPairs,
  readPairFile,
  writePairFile,
} from './file';

const TRIAL = { question: 'Is there a trial?', wordings: [], answer: 'Yes, "free",\nfor 14 days.' };

it('reads back what it wrote, after each kind of edit', () => {
  const edits = [
    { add: [TRIAL, { question: 'Who?', wordings: [], answer: 'Us.' }, { ...TRIAL, question: 'Sum' }] },
    { add: [{ question: 'who', wordings: ['Who runs it?'], answer: 'We do.' }] },
    { add: [{ ...TRIAL, wordings: ['Can I try it; is it free?', 'is there a trial'] }] },
    { change: 2, to: { answer: '=1+1' } },
  ];
  const file = edits.reduce(editPairs, emptyPairFile());
  expect(readPairFile(writePairFile(file), PAIR_FILE).pairs).toMatchObject([
    { ...TRIAL, wordings: ['Can I try it; is it free?'] },
    { question: 'Who?', wordings: ['Who runs it?'], answer: 'We do.' },
    { question: 'Sum', answer: '=1+1' },
  ]);
  expect(editPairs(file, { remove: 1 }).pairs.map(({ question }) => question)).toEqual([
    TRIAL.question,
    'Sum',
  ]);
});

it("keeps an owner's column names and other columns", () => {
  const file = editPairs(readPairFile('Nr;Frage;Antwort\n7;Wann?;Heute.'), {
    change: 0,
    to: { wordings: ['Wie bald?'] },
  });
  expect(writePairFile(file)).toBe('\uFEFFNr,Frage,Antwort,wordings\r\n7,Wann?,Heute.,Wie bald?\r\n');
  expect(readPairFile('Model,Price\nFell,9')).toBeUndefined();
  expect(readPairFile('Question,A,B,C\nWhich?,x,y,z')).toBeUndefined();
});

it.each([
  'Is there a trial?\t"Yes, ""free"",\nfor 14 days."\n',
  'Answer\tQuestion\r\n"Yes, ""free"",\r\nfor 14 days."\tIs there a trial?',
  'Q: Is there a trial?\nA: Yes, "free",\nfor 14 days.',
])('takes the paste %j', (text) => {
  expect(pastedPairs(text)).toEqual([TRIAL]);
});

it('merges a table into another, which keeps its answers and wordings', () => {
  const own = readPairFile('question,answer,wordings\nOpen?,At 9.,hours\nPark?,Yes.,');
  const { file, ...counts } = mergePairFiles(own, readPairFile('Question,Answer\nopen,At 8.\nWifi?,No.'));
  expect(counts).toEqual({ added: 1, differing: 1 });
  expect(readPairFile(writePairFile(file)).pairs).toMatchObject([
    { answer: 'At 9.', wordings: ['hours'] },
    { question: 'Park?' },
    { question: 'Wifi?', answer: 'No.' },
  ]);
});
