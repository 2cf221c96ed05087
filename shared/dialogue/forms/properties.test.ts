import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { choicesOf } from '../../bot/reply';
import { chatWith, when } from '../test-support/chat';

/** Each kind of field, with what its value must be once the form is complete. */
const kinds = [
  [{ type: 'people', min: 2, max: 8 }, (value) => Number.isInteger(value) && value >= 2 && value <= 8],
  [{ type: 'number', check: { test: 'value != 4' } }, (value) => typeof value === 'number' && value !== 4],
  [{ type: 'date', future: true }, (value) => /^\d{4}-\d\d-\d\d$/.test(value) && value >= '2027-03-01'],
  [{ type: 'time', min: '12:00', max: '22:00' }, (value) => value >= '12:00' && value <= '22:00'],
  [{ type: 'name' }, (value) => typeof value === 'string' && value !== ''],
  [{ type: 'text', min_length: 3 }, (value) => value.length >= 3],
  [{ type: 'email' }, (value) => value.includes('@')],
  [{ type: 'yes_no' }, (value) => typeof value === 'boolean'],
  [{ type: 'rating' }, (value) => [1, 2, 3, 4, 5].includes(value)],
  [{ type: 'choice', options: ['Red', 'Blue'] }, (value) => ['Red', 'Blue'].includes(value)],
  [
    { type: 'choice', options: ['Red', 'Blue'], multiple: true },
    (value) => value.length > 0 && value.every((one) => ['Red', 'Blue'].includes(one)),
  ],
];

const anyForm = fc.record({
  fields: fc.array(
    fc.record({ kind: fc.constantFrom(...kinds), optional: fc.boolean(), isConditional: fc.boolean() }),
    { minLength: 1, maxLength: 4 },
  ),
  confirms: fc.boolean(),
  hasFallback: fc.boolean(),
  channel: fc.constantFrom('web', 'telegram', 'messenger', 'whatsapp'),
});

const phrases = [
  ...[
    '4',
    '3',
    '20',
    'tomorrow',
    'yesterday',
    '8pm',
    '9 am',
    'Ana Ruiz',
    'ana@example.com',
    'red',
    'yes',
    'no',
  ],
  ...['5 people tomorrow at 7pm', 'no, make it 5', 'back', 'skip', 'what?', 'is there parking?', 'no thanks'],
  ...['yes. is there parking?', 'change the time', 'go', 'other', 'quiet', 'cancel', '/start', '👍'],
];

/** A number stands for a click on one of all the buttons sent so far, counted from the latest. */
const anyMove = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...phrases).map((text) => ({ text })) },
  { weight: 4, arbitrary: fc.nat(6) },
  { weight: 1, arbitrary: fc.string({ unit: 'grapheme', maxLength: 8 }).map((text) => ({ text })) },
  { weight: 1, arbitrary: fc.constantFrom({ payload: 'unknown' }, { attachment: { type: 'image' } }) },
);

function chatFor({ fields, confirms, hasFallback, channel }) {
  const form = {
    name: 'sample',
    fields: fields.map(({ kind: [field], optional, isConditional }, index) => ({
      ...field,
      into: `f${index}`,
      ask: `Question ${index}`,
      optional,
      ...(isConditional && index > 0 && { if: `vars.f${index - 1}` }),
    })),
    ...(confirms && { confirm: 'Right?' }),
  };
  const blocks = [
    when({ keyword: 'go' }, { form }),
    when({ keyword: 'other' }, { question: { into: 'size', type: 'number', ask: 'Size?' } }),
    when({ keyword: 'quiet' }, { set: { quiet: true } }),
    ...(hasFallback ? [when('everything_else', 'Pardon?')] : []),
  ];
  return chatWith({ main: blocks }, { state: { channel } });
}

describe('any form under any messages', () => {
  it('always replies, completes only with valid values, and can always be cancelled', async () => {
    let completed = 0;
    const property = fc.asyncProperty(
      anyForm,
      fc.array(anyMove, { maxLength: 25, size: 'max' }),
      async (sample, moves) => {
        const chat = chatFor(sample);
        const payloads = [];
        let turn = await chat.turn('go');
        for (const move of moves) {
          if (!turn.asking) turn = await chat.turn('go');
          payloads.unshift(...turn.replies.flatMap(choicesOf).map(({ payload }) => payload));
          const { asking } = turn;
          turn = await chat.turn(typeof move === 'number' ? { payload: payloads[move] ?? 'none' } : move);
          expect(turn.error).toBeUndefined();
          expect(turn.replies.some(({ text }) => text !== '')).toBe(true);
          const run = turn.forms?.find(({ status }) => status === 'completed');
          if (!run) continue;
          completed++;
          if (sample.confirms) expect(asking).toEqual({ form: 'sample', field: null });
          for (const [index, { kind, optional, isConditional }] of sample.fields.entries()) {
            const value = turn.vars[`f${index}`];
            const isRuledOut = isConditional && index > 0 && !turn.vars[`f${index - 1}`];
            expect(value).toEqual(run.values[`f${index}`]);
            if (isRuledOut) expect(value).toBeNull();
            else if (!optional || value !== null) expect(value).toSatisfy(kind[1]);
          }
        }
        // One cancel for each form that can be open.
        for (let left = 2; left > 0 && turn.asking; left--) turn = await chat.turn('cancel');
        expect(turn.asking).toBeUndefined();
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 150 });
    expect(completed).toBeGreaterThan(30);
  }, 60_000);
});
