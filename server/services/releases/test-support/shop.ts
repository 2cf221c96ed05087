import { emptyState } from '@repartee/shared/dialogue/state';
import { runTurn } from '@repartee/shared/dialogue/turn';
import type { Workspace } from '../../../core/workspace/workspace';
import { createPorts } from '../../turns/ports';
import { publishedBot } from '../published';

export const HOURS = 'knowledge/handbook/documents/hours.md';
export const QUESTION = 'When does the shop open on Saturday?';

export const flow = (greeting: string): string =>
  JSON.stringify({
    blocks: [
      { when: { intent: 'greeting' }, do: [{ say: greeting }] },
      { when: { intent: 'travel' }, do: [{ say: 'Off to {{ entities.city }}.' }] },
      { when: 'everything_else', do: [{ answer_from: 'handbook' }] },
    ],
  });

export const hours = (time: string): string => `# Opening hours\n\nOn Saturday the shop opens at ${time}.\n`;

/** A bot with a flow, intents, an entity, a document and a test. */
export const shop = {
  'contexts/main.yaml': flow('Welcome!'),
  'nlu/en.yaml': JSON.stringify({
    intents: {
      greeting: ['hello', 'hi there', 'good morning', 'hey'],
      travel: ['a train to [Lyon](city)', 'book a ticket to [Paris](city)', 'I want a train ticket'],
    },
    entities: { city: { values: { Lyon: [], Paris: [] } } },
  }),
  'knowledge/handbook/index.yaml': '{}',
  [HOURS]: hours('nine'),
  'tests/greets.yaml': 'steps: [{ text: hello, expect: { contains: Welcome } }]',
};

/** The first reply that a new visitor gets. */
export async function replyTo(workspace: Workspace, text: string, bot = 'demo') {
  const { runtime } = await publishedBot(workspace, bot);
  const { turn } = await runTurn(runtime.requireBot(), emptyState(), { text }, createPorts(runtime));
  if (turn.error) throw new Error(turn.error.message);
  return turn.replies[0];
}
