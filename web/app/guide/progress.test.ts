import { chatWith, when } from '@repartee/shared/dialogue/test-support/chat';
import { expect, it } from 'vitest';
import {
  assistantOf,
  assistantProgressOf,
  blocksByName,
  isAnsweredFromDocuments,
  progressOf,
} from './progress';

const old = when('everything_else', 'Pardon?');
const known = [...blocksByName(chatWith({ main: [old] }).bot).keys()];

it('does not count the blocks that a question comes with', () => {
  const contexts = { day: { blocks: [when({ keyword: 'cancel' }, 'Cancelled.', 'exit_answer')] } };
  expect(progressOf(chatWith({ main: { blocks: [old], contexts } }).bot, known, undefined).done).toBe(0);
});

it.each([
  ['a block that was there', [], 'prices', 0],
  ['a block with no keyword yet', [when({ keyword: [] }, 'Low.')], 'prices', 0],
  ['a reply with no text yet', [when({ keyword: 'prices' }, '')], 'other', 1],
  ['a message that another block answered', [when({ keyword: 'prices' }, 'Low.')], 'other', 2],
  ['a reply that failed', [when({ keyword: 'prices' }, '{{ 1 / 0 }}')], 'prices', 2],
  ['a reply that was sent', [when({ keyword: 'prices' }, 'Low.')], 'prices', 3],
])('counts the steps done with %s', async (_, added, message, done) => {
  const chat = chatWith({ main: [old, ...added] });
  expect(progressOf(chat.bot, known, await chat.turn(message)).done).toBe(done);
});

it.each([
  ['found_in_context', true],
  ['not_found_in_context', false],
  ['small_talk', false],
])('knows whether %s is an answer from documents', (status, isAnswer) => {
  const trace = [{ kind: 'action', detail: { type: 'knowledge', data: { status } } }];
  expect(isAnsweredFromDocuments({ trace, replies: [] })).toBe(isAnswer);
});

it('leads a bot with an assistant through documents and a model', () => {
  const main = [when('everything_else', { assistant: { index: ['documents'] } })];
  const { bot } = chatWith({ main });
  const withModel = chatWith({
    main,
    'bot.yaml': { models: { default: { provider: 'p', model: 'm' } } },
  }).bot;
  const quoted = { trace: [{ detail: { type: 'knowledge', data: { status: 'found_in_context' } } }] };
  expect(assistantOf(bot).index).toEqual(['documents']);
  expect(assistantOf(chatWith({ main: [old] }).bot)).toBeUndefined();
  expect(assistantProgressOf(withModel, false, undefined)).toBe(0);
  expect(assistantProgressOf(bot, true, quoted)).toBe(1);
  expect(assistantProgressOf(withModel, true, quoted)).toBe(2);
});
