import { expect, it } from 'vitest';
import { chatWith, when } from '../../dialogue/test-support/chat';
import { checkBot } from '../check';
import { createCard } from './cards';
import { answerKinds, questionYaml } from './question';
import { after, draftOf } from './test-support/shop';

function asking(question) {
  const bot = draftOf({ 'contexts/main.yaml': { blocks: [when('any_text', { ask: question.name })] } });
  const yaml = questionYaml({ text: 'Well?', canCancel: true, ...question });
  return after(bot, createCard(bot, 'context', `main/${question.name}`, yaml));
}

it.each(Object.keys(answerKinds))('a question that wants %s has no problem', (answer) => {
  expect(checkBot(asking({ name: '2nd-try', answer }))).toEqual([]);
});

it.each([
  ['at 10:30 please', '10:30'],
  ['3 PM', '3 PM'],
  ['9.15am', '9.15am'],
  ['Friday', undefined],
  ['25:00', undefined],
  ['13pm', undefined],
])('a question for a time reads %s', async (message, kept) => {
  const { files } = asking({ name: 'time', answer: 'time', retry: 'When: now?' });
  const chat = chatWith(Object.fromEntries(files));
  expect(await chat.send('hello')).toBe('Well? @main/time');
  expect(await chat.send(message)).toBe(kept ? '@main' : 'When: now? @main/time');
  expect(chat.state.vars.time).toBe(kept);
});
