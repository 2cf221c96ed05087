import { describe, expect, it } from 'vitest';
import { FALLBACK } from '../../bot/blank';
import { checkUnfinished } from '../checks/unfinished';
import { ChangeSet } from './change-set';
import { connect } from './connect';
import { withFuture, wordedQuestion } from './form-field';
import { rawAt } from './raw';
import { addStep, addStepsCard, extractRow, nameFromWords, optionPlace, setAt, setTitle } from './steps';
import { after, card, draftOf, errorsOf, shopFiles } from './test-support/shop';

const file = 'replies/here.yaml';
const list = { file, path: [] };
const botWith = (actions) =>
  draftOf({ ...shopFiles, [file]: actions, 'replies/next.yaml': [{ say: 'Next' }] });

function edited(actions, change) {
  const bot = botWith(actions);
  return rawAt(after(bot, change(bot)), list);
}

const added = (actions, step) => edited(actions, (bot) => addStep(bot, list, step).changes);
const connected = (actions, kind, path, to) =>
  edited(actions, (bot) =>
    connect(bot, card(bot, 'replies/here'), { kind, place: { file, path } }, card(bot, to)),
  );

describe('adding a step', () => {
  it('goes before the steps that lead on', () => {
    expect(added([{ reply: 'next' }], { say: 'Hi' })).toEqual([{ say: 'Hi' }, { reply: 'next' }]);
  });

  it('puts buttons under the last message', () => {
    const options = [{ title: '' }];
    expect(added([{ say: 'Hi' }], { buttons: { text: '', options } })).toEqual([
      { buttons: { text: 'Hi', options } },
    ]);
  });

  it('never leaves an answer beside a fallback', () => {
    expect(added(FALLBACK.do, { answer_from: 'faq' })).toEqual([
      { answer_from: { index: 'faq', on_nothing_near: FALLBACK.do } },
    ]);
    expect(added(FALLBACK.do, { assistant: { system: 'Hi' } })).toEqual([{ assistant: { system: 'Hi' } }]);
    expect(added([{ answer_from: 'faq' }], { assistant: {} })).toEqual([
      { assistant: { index: ['faq'], on_error: [{ answer_from: 'faq' }] } },
    ]);
  });
});

it('warns of a new card until it has a step', () => {
  const set = new ChangeSet(botWith([]));
  const inCard = () => checkUnfinished(set.bot).filter((problem) => problem.file === 'replies/see_you.yaml');
  addStepsCard(set, 'See you');
  expect(inCard()).toHaveLength(1);
  set.apply(addStep(set.bot, { file: 'replies/see_you.yaml', path: ['do'] }, { say: 'Bye' }).changes);
  expect(inCard()).toEqual([]);
});

describe('connecting', () => {
  const buttons = (way) => [{ buttons: { options: [{ title: 'Go', ...way }] } }];
  const button = [0, 'buttons', 'options', 0];

  it('has a button name a card, a story, or a block that moves the person', () => {
    expect(connected(buttons({ payload: 'old' }), 'button', button, 'replies/next')).toEqual(
      buttons({ reply: 'next' }),
    );
    expect(connected(buttons({ reply: 'next' }), 'button', button, 'stories/search')).toEqual(
      buttons({ payload: 'search' }),
    );
    const bot = botWith(buttons({}));
    const outlet = { kind: 'button', place: { file, path: button } };
    const next = after(bot, connect(bot, card(bot, 'replies/here'), outlet, card(bot, 'contexts/shop')));
    expect(rawAt(next, list)).toEqual(buttons({ payload: 'main/shop' }));
    expect(next.contexts.get('main').blocks.at(-1).actions).toEqual([{ change_to: 'shop' }]);
  });

  it('drops the steps after a failure, also for an action in its short form', () => {
    expect(
      connected([{ http: 'https://example.com' }], 'list', [0, 'http', 'on_error'], 'replies/next'),
    ).toEqual([{ http: { url: 'https://example.com', on_error: [{ reply: 'next' }, 'skip_rest'] } }]);
  });

  it('leads on from a fallback in place of its apology', () => {
    expect(connected(FALLBACK.do, 'list', [], 'replies/next')).toEqual([
      { did_you_mean: { otherwise: [{ reply: 'next' }] } },
    ]);
  });

  it('turns the script that a list ends with to the new card', () => {
    expect(connected([{ say: 'Hi' }, { reply: 'shop/menu' }], 'list', [], 'replies/next')).toEqual([
      { say: 'Hi' },
      { reply: 'next' },
    ]);
  });

  it('moves a block’s steps to a card of their own, where their routes and comments hold', () => {
    const lobby =
      'blocks:\n  - when: any_text\n    do:\n      - say: Hi # kept\n      - ask: day\ncontexts:\n  day: {}\n';
    const bot = draftOf({ ...shopFiles, 'contexts/lobby.yaml': lobby });
    const [set, from] = [new ChangeSet(bot), card(bot, 'contexts/lobby')];
    expect(extractRow(set, from, from.rows[0], 'Say hi')).toBe('lobby/say_hi');
    expect(set.text('replies/lobby/say_hi.yaml')).toBe(
      'title: Say hi\ndo:\n  - say: Hi # kept\n  - ask: day\n',
    );
    expect(card(set.bot, from.id).rows[0].actions).toEqual([{ reply: 'lobby/say_hi' }]);
    expect(errorsOf(set.bot)).toEqual([]);
  });
});

describe('typing on a card', () => {
  it.each([
    [{ say: 'Old' }, 'text', { say: 'New' }],
    [{ say: { text: 'Old', preview_url: true } }, 'text', { say: { text: 'New', preview_url: true } }],
    [{ handoff: 'Why' }, 'message', { handoff: { reason: 'Why', message: 'New' } }],
    ['buttons', 'text', { buttons: { text: 'New' } }],
  ])('writes into %j', (action, key, expected) => {
    const place = optionPlace({ file, path: [0] }, action, key);
    expect(edited([action], (bot) => setAt(bot, place, 'New'))).toEqual([expected]);
  });

  it('gives a title to a script that is a bare list', () => {
    expect(edited([{ say: 'Hi' }], (bot) => setTitle(bot, card(bot, 'replies/here'), 'Here'))).toEqual({
      title: 'Here',
      do: [{ say: 'Hi' }],
    });
  });

  it('names files in any script', () => {
    expect(['Réserver une table!', '予約', '🍕', '{{ vars.x }} go'].map(nameFromWords)).toEqual([
      'réserver_une_table',
      '予約',
      'card',
      'go',
    ]);
  });

  it.each([
    ['en', 'For how many people?', 'people'],
    ['en', 'Which day suits you?', 'date'],
    ['en', 'At what time?', 'time'],
    ['en', 'Under what name?', 'name'],
    ['en', 'What is your email address?', 'email'],
    ['en', 'What is your company name?', undefined],
    ['en', 'Which time zone are you in?', undefined],
    ['fr', 'Quel jour ?', 'date'],
    ['de', 'Wie ist Ihr Name?', 'name'],
  ])('in %s, takes the type of “%s” from its words', (language, ask, type) => {
    expect(wordedQuestion(draftOf({ 'bot.yaml': { language } }), ask, []).type).toBe(type);
  });
});

describe('what a new step starts with', () => {
  const form = { form: { name: 'booking', fields: [{ into: 'day', type: 'date', ask: 'Day?' }] } };
  const added = (actions, to = list) => {
    const bot = botWith(actions);
    const { changes, place } = addStep(bot, to, { http: '' });
    return rawAt(new ChangeSet(bot).apply(changes).bot, place);
  };

  it('has a web call send the answers of the form before it', () => {
    const next = { file: 'replies/next.yaml', path: [] };
    expect(added([form])).toEqual({ http: { url: '', answers: true } });
    expect(added([form, { reply: 'next' }], next)).toEqual({ http: { url: '', answers: 'booking' } });
    expect(added([{ reply: 'next' }, form], next)).toEqual({ http: '' });
  });

  it.each([
    ['en', 'Which day?', true],
    ['en', 'You were born on which day?', undefined],
    ['fr', 'Quel jour ?', true],
    ['de', 'Geboren an welchem Tag?', undefined],
  ])('in %s, keeps the answer to “%s” out of the past: %s', (language, ask, future) => {
    const question = wordedQuestion(draftOf({ 'bot.yaml': { language } }), ask, []);
    expect([question.type, question.future]).toEqual(['date', future]);
  });

  it('follows the type and the wording of a question, unless the author has decided', () => {
    const bot = draftOf({});
    const day = { type: 'date', ask: 'When?' };
    expect(withFuture(bot, { ask: 'When?' }, day).future).toBe(true);
    expect(
      withFuture(bot, { ...day, future: true }, { ...day, future: true, ask: 'Date of birth?' }).future,
    ).toBeUndefined();
    expect(withFuture(bot, day, { ...day, ask: 'When, then?' }).future).toBeUndefined();
  });
});
