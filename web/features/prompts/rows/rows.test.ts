import { loadBot } from '@repartee/shared/bot/load';
import { emptyState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import { readTable } from '@repartee/shared/files/table';
import { mockModels } from '@repartee/shared/models/test-support/mock-models';
import { expect, it } from 'vitest';
import { askingStep, placeOf, promptOf, rowOf } from './past-turn';
import { withRow } from './with-row';

const botWith = (actions) =>
  loadBot(
    new Map([
      ['bot.yaml', 'format: 1\nname: Desk\n'],
      ['contexts/main.yaml', `blocks:\n  - when: everything_else\n    do: [${actions}]\n`],
      ['prompts/help/1.0.0.md', '<system>{{ shop }} helps {{ user.name }} on {{ plan }}.</system>'],
    ]),
  ).draft;

async function turnOf(bot) {
  const history = [{ role: 'user', content: 'Hi' }];
  const before = { ...emptyState(), history, user: { name: 'Ana' } };
  const event = { text: 'Is it "free", or not?' };
  const ports = { models: mockModels({ chat: () => 'Yes.' }), now: () => new Date(), random: () => 0 };
  const { state: after, turn } = await runTurn(bot, before, event, ports);
  return { event, before, after, turn, source: 'from the inbox' };
}

it('makes a row of all that a turn gave its prompt, which any table keeps whole', async () => {
  const bot = botWith('{ set: { plan: gold } }, { generate: { prompt: help, with: { shop: Corner } } }');
  const past = await turnOf(bot);
  expect(promptOf(bot, askingStep(past))).toEqual({ name: 'help', version: '1.0.0' });
  const row = rowOf(bot, past, 'help');
  expect(row).toEqual({
    question: 'Is it "free", or not?',
    plan: 'gold',
    shop: 'Corner',
    user: '{"name":"Ana"}',
    chat_history: '[{"role":"user","content":"Hi"}]',
    source: 'from the inbox',
  });
  for (const [path, text] of [
    ['a.csv', ''],
    ['a.csv', 'question;expected\nWhen?;nine\n'],
    ['a.jsonl', '{"question":"When?"}\n'],
  ]) {
    const { rows } = readTable(withRow(path, text, row), path);
    expect(rows.at(-1)).toMatchObject(row);
    expect(rows).toHaveLength(text ? 2 : 1);
  }
});

it('finds a step with instructions of its own after it has moved, unless there are two like it', async () => {
  const step = askingStep(await turnOf(botWith('{ generate: { system: Be kind. } }')));
  expect(placeOf(botWith('{ say: Hi }, generate'), step)?.path).toEqual(['blocks', 0, 'do', 1]);
  expect(placeOf(botWith('{ say: Hi }, generate, generate'), step)).toBeUndefined();
});

it('puts what is expected under the heading that the data set has for it', () => {
  const text = withRow('a.csv', 'Question,Expected answer\nWhen?,nine\n', {
    question: 'Who?',
    expected: 'Ada',
  });
  expect(text).toBe('Question,Expected answer\nWhen?,nine\nWho?,Ada\n');
});
