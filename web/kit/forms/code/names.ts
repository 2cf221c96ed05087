import { knownValues } from '@repartee/shared/authoring/names/known-values';
import { references } from '@repartee/shared/authoring/references';
import type { Bot } from '@repartee/shared/bot/bot';
import { writePath } from '@repartee/shared/bot/conditions/rules';
import type { Place } from '@repartee/shared/bot/problem';
import { storiesOf } from '@repartee/shared/bot/stories';
import type { Suggestion } from './completion';

const suggestions = (hints: Record<string, string>): Suggestion[] =>
  Object.entries(hints).map(([name, hint]) => ({ name, hint }));

const always = suggestions({
  text: 'The message',
  'user.first_name': 'Where the channel gives it',
  match: 'What the block captured',
  'match[0]': 'The first capture',
  groups: "A pattern's groups",
  params: 'Of the click or the route',
  intent: 'What the message means',
  confidence: 'From 0 to 1',
  payload: 'What was clicked',
  channel: 'web, telegram, …',
  locale: "The person's language",
  now: 'The date and time',
  memory: 'What is known of the person, by category',
  'recall()': 'The items most relevant to the message',
  past_conversations: "The person's earlier chats",
  answers: "In a form's read-back: every answer, one on a line",
  first_turn: 'True in the first turn',
  scheduled: 'Messages still to be sent, by tag',
  sequences: 'The names of those running',
});

const EVERYDAY = ['text', 'user.first_name', 'answers'];

export const filters = suggestions({
  'default("")': 'If it is missing',
  length: 'How many',
  'join(", ")': 'A list as text',
  first: 'Of a list',
  last: 'Of a list',
  lower: 'Lower case',
  upper: 'Upper case',
  capitalize: 'First letter in upper case',
  trim: 'No spaces at the ends',
  int: 'As a whole number',
  'round(2)': 'To two decimals',
  sum: 'Of a list',
  number: 'For the locale',
  'money("EUR")': 'For the locale',
  date: 'For the locale',
  time: 'For the locale',
  datetime: 'For the locale',
  'plural("item", "items")': 'By number',
});

/** What a template can read, most particular first. */
export function namesInScope(bot: Bot, locals: readonly string[], place?: Place): Suggestion[] {
  const known = knownValues(bot, place).filter(
    ({ path }) => !always.some(({ name }) => name === writePath(path)),
  );
  const required = storiesOf(bot).flatMap(({ data }) => data.require.map(({ role }) => role));
  const roles = new Set([
    ...required,
    ...references.entity.names(bot).map((name) => name.replace(/^.*:/, '')),
  ]);
  const labels = new Set([...bot.yaml.labels.values()].flatMap(({ data }) => Object.keys(data ?? {})));
  return [
    ...known.map(({ path, group, filter }) => ({ name: writePath(path), hint: group, filter })),
    ...[...new Set(locals)].map((name) => ({ name, hint: 'Each item' })),
    ...always.map((one) => ({ ...one, isRare: !EVERYDAY.includes(one.name) })),
    ...[...roles].filter(Boolean).map((role) => ({ name: `entities.${role}`, hint: 'Entity', isRare: true })),
    ...[...labels].map((label) => ({ name: `label(${JSON.stringify(label)})`, hint: 'Label' })),
  ];
}
