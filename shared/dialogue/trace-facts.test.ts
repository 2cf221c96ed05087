import { expect, it } from 'vitest';
import { chatWith, when } from './test-support/chat';
import { answerStatusOf, dealsWithMessage, matchedByMeaning } from './trace-facts';

const factsOf = (step) => [dealsWithMessage(step), matchedByMeaning(step)];

it('finds the same facts when the words of a trace are changed', async () => {
  const chat = chatWith({
    main: {
      blocks: [
        when({ intent: 'greet' }, 'Hello'),
        when({ keyword: 'name' }, { ask: 'name' }),
        when('everything_else', 'Pardon?'),
      ],
      contexts: { name: { blocks: [when('everything_else', 'exit_answer')] } },
    },
  });
  const reworded = async (event) => {
    const steps = (await chat.turn(event)).trace.map((step) => ({ ...step, label: 'new', note: 'words' }));
    return [steps.some(dealsWithMessage), steps.some(matchedByMeaning)];
  };
  expect(await reworded({ text: 'hi', nlu: { intent: 'greet' } })).toEqual([true, true]);
  expect(await reworded({ text: 'blah', nlu: { intent: null } })).toEqual([false, false]);
  expect(await reworded({ text: 'name' })).toEqual([true, false]);
  expect(await reworded({ text: 'Ada' })).toEqual([true, false]);
});

it.each([
  ['block', 'keyword everything_else', true, false],
  ['block', 'intent greet, hello', true, true],
  ['block', 'any_intent', true, true],
  ['block', 'entity city', true, true],
  ['block', 'yes to the agent', true, false],
  ['block', 'everything_else', false, false],
  ['block', 'before_anything', false, false],
  ['block', 'after_all', false, false],
  ['story', 'story order', true, true],
  ['story', 'story unknown', false, true],
  ['action', 'generate', true, false],
  ['action', 'agent', true, false],
  ['action', 'exit_answer', true, false],
  ['action', 'say', false, false],
])('reads the %s "%s" as 0.1.0 stored it', (kind, label, deals, byMeaning) => {
  const outcome = kind === 'action' ? undefined : 'matched';
  expect(factsOf({ kind, label, outcome })).toEqual([deals, byMeaning]);
});

it("reads an answer's status from its detail, or from the note where 0.1.0 stored it", () => {
  const step = (note, data) => ({ kind: 'action', note, detail: { type: 'knowledge', data } });
  expect(answerStatusOf(step('other words', { status: 'out_of_scope' }))).toBe('out_of_scope');
  expect(dealsWithMessage(step('found_in_context', {}))).toBe(true);
  expect(dealsWithMessage(step('not_found_in_context', {}))).toBe(false);
});
