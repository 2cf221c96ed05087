import { eventSchema } from '../../bot/event';
import { botOf } from '../../test-support/bots';
import type { Ports } from '../ports';
import { emptyState, stateSchema } from '../state';
import { runTurn } from '../turn';

const NOW = new Date('2027-03-01T09:00:00Z');

/** A block whose plain-text actions stand for `say`, unless they are an action's name. */
export function when(trigger: unknown, ...actions: unknown[]) {
  const isBare = (action: string) =>
    /^(halt|continue|keep|end|flush|exit_\w+|reset_dialog|stop_sequence|cancel_scheduled)$/.test(action);
  return {
    when: trigger,
    do: actions.map((action) => (typeof action === 'string' && !isBare(action) ? { say: action } : action)),
  };
}

/** A conversation with a bot given as files; a list given for a context is its blocks. */
export function chatWith(
  files: Record<string, unknown>,
  options: { state?: object; ports?: Partial<Ports> } = {},
) {
  const entries = Object.entries(files).map(([path, value]) =>
    path.includes('.')
      ? [path, value]
      : [`contexts/${path}.yaml`, Array.isArray(value) ? { blocks: value } : value],
  );
  const bot = botOf(Object.fromEntries(entries));
  const ports: Ports = {
    now: () => NOW,
    random: () => 0,
    understand: async () => ({ intent: null, confidence: 0, ranking: [], entities: [] }),
    ...options.ports,
  };
  const chat = {
    bot,
    state: { ...emptyState(), ...options.state },
    async turn(event: string | object) {
      const result = await runTurn(
        bot,
        chat.state,
        eventSchema.parse(typeof event === 'string' ? { text: event } : event),
        ports,
      );
      // State must survive being stored as JSON between any two turns.
      chat.state = stateSchema.parse(JSON.parse(JSON.stringify(result.state)));
      return result.turn;
    },
    /** The replies' texts and the route, as in "A, B @shop". */
    async send(event: string | object) {
      const { replies, route, error } = await chat.turn(event);
      if (error) throw new Error(`${error.code}: ${error.message}`);
      return `${replies.map(({ text }) => text).join(', ')} @${route}`.trim();
    },
  };
  return chat;
}
