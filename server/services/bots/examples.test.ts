import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { emptyState } from '@repartee/shared/dialogue/state';
import { exampleNames } from '@repartee/shared/test-support/examples';
import { runSuite } from '@repartee/shared/testing/suite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { testWorkspace } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';
import { runnableBotOf } from '../testing/runnable-bot';
import { takeTurn } from '../turns/take-turn';

async function open(example: string) {
  const { dir, workspace } = await testWorkspace();
  cpSync(join(import.meta.dirname, '../../../examples', example), join(dir, example), { recursive: true });
  const runtime = await workspace.bot(example);
  let state = emptyState();
  const send = async (event: string | object) => {
    const now = () => new Date('2027-03-01T09:00:00Z');
    const result = await takeTurn(runtime, state, typeof event === 'string' ? { text: event } : event, {
      now,
    });
    state = result.state;
    expect(result.turn.error).toBeUndefined();
    return { ...result.turn, text: result.turn.replies.map(({ text }) => text).join('\n') };
  };
  return { runtime, send };
}

it.each(exampleNames)('the %s example has no problems', async (example) => {
  expect((await open(example)).runtime.problems).toEqual([]);
});

it.each(exampleNames)(
  "the %s example's tests pass once it has a model, and call nothing",
  async (example) => {
    const provider = await startMockProvider();
    onTestFinished(() => provider.close());
    const { dir, workspace } = await testWorkspace(
      {},
      { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url },
    );
    cpSync(join(import.meta.dirname, '../../../examples', example), join(dir, example), { recursive: true });
    appendFileSync(join(dir, example, 'bot.yaml'), 'models:\n  default: { provider: openai, model: m }\n');
    const runnable = runnableBotOf(await workspace.bot(example));
    expect(runnable.ports.models.describe()).toBeDefined();
    const { tests } = await runSuite(runnable);
    expect(tests.flatMap(({ failure }) => failure ?? [])).toEqual([]);
    expect(provider.requests).toEqual([]);
  },
);

describe('the shop, with no key', () => {
  it('greets, shows the range and fills a basket', async () => {
    const { send } = await open('corner-shop');
    expect((await send('hey there')).text).toContain('welcome to the Corner shop');
    const { cards } = (await send('see the range')).replies[1];
    expect(cards.map(({ title }) => title)).toEqual(['Day pack', 'Fell boots', 'Storm jacket']);
    await send({ payload: cards[0].buttons[0].payload });
    expect((await send({ payload: cards[1].buttons[0].payload })).text).toContain('£188.00');
  });

  it('answers from the handbook with a citation, and declines what it does not cover', async () => {
    const { send } = await open('corner-shop');
    const [answer] = (await send('can I send back boots I wore once?')).replies;
    expect(answer.text).toContain('only worn indoors');
    expect(answer.citations[0].sources[0].document).toBe('returns.md');
    expect((await send('what is the capital of Peru')).replies).toMatchObject([
      { status: 'not_found_in_context' },
    ]);
  });
});

describe('the train bot', () => {
  it.each([
    [
      'en',
      ["I'd like a train to Lyon", 'Paris', 'tomorrow', 'in the evening'],
      '1 train from Paris to Lyon on Tuesday, March 2',
      'yes',
    ],
    [
      'fr',
      ['je voudrais aller à Lyon', 'Paris', 'demain', 'le soir'],
      '1 train de Paris à Lyon le mardi 2 mars',
      'oui',
    ],
  ])('books a seat in %s, merging the day with the time', async (locale, messages, found, yes) => {
    const { send } = await open('trains');
    let turn = await send({ text: messages[0], locale });
    for (const text of messages.slice(1)) turn = await send(text);
    expect(turn.text).toContain(found);
    await send({ payload: turn.replies[0].options[0].payload });
    expect((await send(yes)).text).toContain('R603');
  });
});
