import { expect, it } from 'vitest';
import { evaluate } from './evaluate';
import { scoreTrials } from './report';

function trial(intent, predicted, confidence, marks = [], entities = []) {
  return {
    example: { text: 'x', intent, marks },
    found: { intent: predicted, confidence, ranking: [{ intent: predicted, confidence }], entities },
  };
}

it('scores intents, thresholds and spans', () => {
  const span = (start, end) => ({ type: 'city', start, end });
  const scores = scoreTrials(
    [
      trial(
        'a',
        'a',
        0.9,
        [span(0, 2), span(3, 5)],
        [span(0, 2), span(3, 6), { type: 'number', start: 7, end: 8 }],
      ),
      trial('a', 'a', 0.3),
      trial('a', 'b', 0.8),
      trial('b', 'b', 0.9),
      trial('oos', 'a', 0.1),
      trial('oos', 'b', 0.6),
    ],
    0.5,
  );
  expect(scores).toMatchObject({
    accuracy: 0.75,
    atThreshold: { right: 0.5, wrong: 0.25, rejected: 0.5 },
    intents: [
      { name: 'a', precision: 1, recall: 0.6667, f1: 0.8, support: 3 },
      { name: 'b', precision: 0.3333, recall: 1 },
      { name: 'oos', precision: 1, recall: 0.5 },
    ],
    mistakes: [
      { expected: 'a', predicted: 'b' },
      { expected: 'oos', predicted: 'b' },
    ],
    calibrationError: 0.4,
    entities: { overall: { precision: 0.5, recall: 0.5 } },
  });
  expect(scores.confusion).toContainEqual({ expected: 'a', predicted: 'a', count: 2 });
});

it('never tests an example on a model that saw it or its twin, and lists the repeats', async () => {
  const intents = {
    a: ['xylophone', 'Xylophone', 'quartz', 'both'],
    b: ['jumbled', 'vivid', 'both'],
    c: ['alone'],
  };
  const report = await evaluate({ corpus: { locale: 'en', intents, entities: {} }, threshold: 0.5 });
  expect(report).toMatchObject({
    total: 7,
    folds: 5,
    atThreshold: { right: 0 },
    duplicates: [{ text: 'xylophone', intent: 'a', count: 2 }],
    contradictions: [{ text: 'both', intents: ['a', 'b'] }],
  });
});

it('says when there is nothing to measure', async () => {
  await expect(
    evaluate({ corpus: { locale: 'en', intents: { a: ['x'] }, entities: {} }, threshold: 0.5 }),
  ).rejects.toThrow(/two different examples/);
});

it('lists what the tagger finds where nothing is marked, even in a test file with no marks', async () => {
  const intents = {
    travel: ['a train to [Lyon](city)', 'a train to [Nice](city)', 'get me to [Rome](city)'],
  };
  const test = ['a train to Atlantis', 'a train to Paris'].map((text) => ({
    text,
    intent: 'travel',
    marks: [],
  }));
  const corpus = { locale: 'en', intents, entities: { city: { values: ['Paris'], patterns: [] } } };
  expect((await evaluate({ corpus, test, threshold: 0.5 })).falseFinds).toEqual([
    { text: 'a train to Atlantis', intent: 'travel', type: 'city', value: 'Atlantis' },
  ]);
});
