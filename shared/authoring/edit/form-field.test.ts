import { expect, it } from 'vitest';
import { readAction } from '../../bot/actions/table';
import { loadBot } from '../../bot/load';
import { variableFor, withType } from './form-field';
import { newForm, withAnotherQuestion } from './new-form';

const MAIN = `blocks:
  - when: any_text
    do: [{ set: { email: x } }, { form: { name: book, fields: [{ into: name, ask: Who? }] } }]
`;
const botIn = (language: string) =>
  loadBot(
    new Map([
      ['bot.yaml', `language: ${language}`],
      ['contexts/main.yaml', MAIN],
      ['tests/a.yaml', 'steps: [{ text: Ana, expect: { vars: { name: Ana } } }]'],
    ]),
  ).draft;

it.each([
  ['en', { ask: 'What is your order number?' }, [], 'order_number'],
  ['en', { ask: 'Any allergies, {{ vars.name }}?' }, [], 'allergies'],
  ['en', { ask: 'What kind of repair do you need?' }, [], 'repair'],
  ['de', { ask: 'Welche Reparatur brauchen Sie?' }, [], 'reparatur'],
  ['en', { ask: 'And you?' }, [], 'answer'],
  ['en', { ask: 'Who is coming?', type: 'name' }, [], 'name'],
  ['en', { ask: 'When is your departure?', type: 'date' }, ['day'], 'departure'],
  ['en', { ask: 'When?', type: 'date' }, ['day'], 'day_2'],
  ['en', { ask: '', type: 'email' }, [], 'email_2'],
  ['fr', { ask: 'Pour quand ?', type: 'date' }, [], 'jour'],
  ['fr', { ask: 'Avez-vous des allergies ?' }, [], 'allergies'],
])('in %s, names the variable of %j beside %j', (language, field, siblings, name) => {
  expect(variableFor(botIn(language), field, siblings)).toBe(name);
});

it('drops the limits of the old type, and keeps the rest', () => {
  const field = { into: 'a', type: 'date', ask: 'When?', min: '2030-01-01', future: true, optional: true };
  expect(withType(field, 'time')).toEqual({ ...field, type: 'time', min: undefined });
  expect(withType(field, 'text')).toEqual({ into: 'a', ask: 'When?', optional: true });
});

it('gives a new form a name that no other has', () => {
  const nameFor = (starter) => readAction(newForm(botIn('en'), starter)).options.name;
  expect(['book', 'order', 'two words'].map(nameFor)).toEqual(['book_2', 'order', 'form']);
});

it('makes one form of a question and the next', () => {
  const question = { into: 'answer', ask: 'Well?', tries: 2 };
  expect(withAnotherQuestion({ question: { ...question, name: 'poll', confirm: 'Sure?' } })).toEqual({
    form: { name: 'poll', confirm: 'Sure?', fields: [question, { into: 'answer_2', ask: '' }] },
  });
  expect(withAnotherQuestion('form')).toEqual({ form: { fields: [{ into: 'answer', ask: '' }] } });
  expect(withAnotherQuestion({ say: 'Hi' })).toBeUndefined();
});
