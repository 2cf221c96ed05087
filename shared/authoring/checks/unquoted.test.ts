import { expect, it } from 'vitest';
import { botOf } from '../../test-support/bots';
import { applyFix } from '../edit/fix';
import { checkUnquoted } from './unquoted';

const withAction = (action) =>
  botOf({ 'contexts/main.yaml': `blocks:\n  - when: any_text\n    do:\n      - ${action}\n` });

it.each([
  ['say: Your order #12 is ready', 'unquoted_hash'],
  ['say: Thanks! #1 is yours', 'unquoted_hash'],
  ['say: Follow us at #shop', 'unquoted_hash'],
  ['say: Press # to go on.', 'unquoted_hash'],
  ['set:\n          colour: #fff', 'unquoted_hash'],
  ['set: { zip: 00420 }', 'unquoted_digits'],
  ['set: { phones: [+33612345678] }', 'unquoted_digits'],
  ['set: { id: 7300000000000000123 }', 'unquoted_digits'],
  ['say: "Your order #12 is ready"', undefined],
  ['say: Hello # a greeting', undefined],
  ['say: We teach C#', undefined],
  ['say: 007', undefined],
  ['typing: 02', undefined],
  ['set: { none: 0, half: 0.5 }', undefined],
])('%s gives %s', (action, code) => {
  expect(checkUnquoted(withAction(action)).map((problem) => problem.code)).toEqual(code ? [code] : []);
});

it('names the line, and offers to keep the digits', () => {
  const bot = botOf({ 'bot.yaml': 'name: Shop\nvars: { zip: 00420 }\n' });
  const [{ line, severity, fix }] = checkUnquoted(bot);
  expect([line, severity]).toEqual([2, 'warning']);
  expect(botOf(Object.fromEntries(applyFix(bot, fix))).settings.vars).toEqual({ zip: '00420' });
});
