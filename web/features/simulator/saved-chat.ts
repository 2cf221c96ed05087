import { type DialogueState, emptyState, stateSchema } from '@repartee/shared/dialogue/state';
import { chatStorageKey } from '../../kit/bot/forget';
import { type Exchange, isPending } from './exchange';

export interface Branch {
  exchanges: Exchange[];
  state: DialogueState;
}

export interface Chat extends Branch {
  /** The ways not taken, latest first. They last until the page is reloaded. */
  branches?: Branch[];
  /** Stands for all that the welcome was made from when it was asked for. */
  welcomeKey?: number;
  /** The message of the turn last rewound, to be edited. */
  prefill?: { text: string };
}

// Browsers give a site about five million characters, shared by all its bots.
const MAX_CHARACTERS = 500_000;

export function loadChat(botId: string): Chat {
  try {
    const { exchanges, state, welcomeKey }: Chat = JSON.parse(
      localStorage.getItem(chatStorageKey(botId)) ?? '',
    );
    return {
      welcomeKey,
      state: stateSchema.parse(state),
      // Leaving the page closed the connection, which stopped the turn.
      exchanges: exchanges.map((exchange) =>
        isPending(exchange) ? { ...exchange, status: 'stopped' } : exchange,
      ),
    };
  } catch {
    return { exchanges: [], state: emptyState() };
  }
}

/** Keeps the state, and as many of the latest exchanges as fit. One too large to fit loses its trace first. */
export function saveChat(botId: string, { exchanges, state, welcomeKey }: Chat): void {
  const kept: Exchange[] = [];
  let room = MAX_CHARACTERS;
  for (const whole of exchanges.toReversed()) {
    const exchange = [whole, { ...whole, turn: undefined, kept: undefined }].find(
      (form) => JSON.stringify(form).length <= room,
    );
    if (!exchange) break;
    room -= JSON.stringify(exchange).length;
    kept.unshift(exchange);
  }
  try {
    localStorage.setItem(chatStorageKey(botId), JSON.stringify({ exchanges: kept, state, welcomeKey }));
  } catch {
    // With the storage full, a chat lasts until the page is reloaded.
  }
}
