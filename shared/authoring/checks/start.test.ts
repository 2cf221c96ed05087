import { describe, expect, it } from 'vitest';
import { blankBot } from '../../bot/blank';
import { loadBot } from '../../bot/load';
import { chatWith, when } from '../../dialogue/test-support/chat';
import { allProblems } from '../check';
import { applyFix } from '../edit/fix';

const problemsOf = (files) => allProblems(loadBot(chatWith(files).bot.files));
const silentIn = (files) =>
  problemsOf(files).flatMap(({ code, message }) =>
    code === 'silent_context' ? /of (\S+)/.exec(message)[1] : [],
  );

const go = when({ keyword: 'go' }, { change_to: 'shop' });
const pardon = when('everything_else', 'Pardon?');
const leave = when({ keyword: 'bye' }, 'exit_context');
const unknown = { 'stories/unknown.yaml': { do: [{ say: 'Pardon?' }] } };

describe('silent contexts', () => {
  it.each([
    ['one with no catch-all', { shop: [leave] }, ['shop']],
    ['the start context too', { main: [go], shop: [leave] }, ['main', 'shop']],
    ['none when the bot falls back', { 'bot.yaml': { fall_back_to_start: true }, shop: [leave] }, []],
    ['none with any_text', { shop: [when('any_text', 'A')] }, []],
    ['one whose any_text only goes on', { shop: [when('any_text', 'continue')] }, ['shop']],
    ['none with a pattern for all', { shop: [when({ regular_expression: '.+' }, 'A')] }, []],
    ['none with a hook that replies', { shop: { after_blocks: [{ say: 'A' }] } }, []],
    ['none that a person only passes through', { shop: { on_enter: ['exit_context'] } }, []],
    [
      'none that is only delegated to',
      { main: [when('everything_else', { delegate_to: 'shop' })], shop: [] },
      [],
    ],
    ['none with an unknown story', { shop: [leave], ...unknown }, []],
    [
      'a question, where stories stand aside',
      { main: { blocks: [when({ keyword: 'go' }, { ask: 'age' })], contexts: { age: {} } }, ...unknown },
      ['main/age'],
    ],
  ])('finds %s', (_, files, routes) => expect(silentIn({ main: [go, pardon], ...files })).toEqual(routes));

  it.each([
    [[go, pardon], 'Pardon? @shop'],
    [[go], 'Sorry, I have not been taught that yet. @shop'],
  ])('are all given a reply by one fix', async (main, reply) => {
    const files = { main, shop: [leave] };
    const { bot } = chatWith(files);
    const mended = Object.fromEntries([...bot.files, ...applyFix(bot, problemsOf(files).at(-1).fix)]);
    expect(problemsOf(mended)).toEqual([]);
    expect(await chatWith(mended, { state: { route: 'shop' } }).send('what?')).toBe(reply);
  });
});

it('warns of a welcome outside the start context', () => {
  const files = { main: [go, pardon], shop: [when('chat_opened', 'Hi'), leave, pardon] };
  expect(problemsOf(files)).toMatchObject([{ code: 'hidden_block', file: 'contexts/shop.yaml' }]);
});

it('takes a button as handled when the click falls back to its block', () => {
  const shop = [
    leave,
    when({ keyword: 'more' }, { buttons: { options: [{ title: 'Help', payload: 'help' }] } }),
  ];
  const files = { main: [go, when({ postback: 'help' }, 'A'), pardon], shop };
  expect(problemsOf({ ...files, 'bot.yaml': { fall_back_to_start: true } })).toEqual([]);
  expect(problemsOf(files).map(({ code }) => code)).toContain('unhandled_button');
});

it('finds nothing in a new bot, which welcomes and answers', async () => {
  const files = Object.fromEntries(blankBot('New', 'FR'));
  const chat = chatWith(files);
  expect(problemsOf(files)).toEqual([]);
  expect(chat.bot.settings).toMatchObject({
    country: 'FR',
    fall_back_to_start: true,
    typed_postbacks: 'until_replaced',
  });
  expect(await chat.send({ open: true })).toBe('Hello! How can I help? @main');
  expect(await chat.send('qwerty')).toBe('Sorry, I have not been taught that yet. @main');
});
