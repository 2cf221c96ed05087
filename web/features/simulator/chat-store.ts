import type { ChatEvent } from '@repartee/shared/bot/event';
import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import { type DialogueState, emptyState } from '@repartee/shared/dialogue/state';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import { opensWithWelcome } from '@repartee/shared/dialogue/welcome';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { createStore, type StoreApi, useStore } from 'zustand';
import { streamed } from '../../browser/response';
import { api, type SimulatorMessage } from '../../kit/api/client';
import { onForgetBot } from '../../kit/bot/forget';
import { sessionFor } from '../../kit/bot/sessions';
import { getBot, getBotId, useBotSlice } from '../../kit/bot/store';
import { useRawChunks } from '../models/raw-chunks';
import { triedDraft } from '../prompts/tried-draft';
import { type Exchange, exchangeOf, isPending, withOutput, withTurn } from './exchange';
import { type Branch, type Chat, loadChat, saveChat } from './saved-chat';

const LEAVING_MS = 1000;
const MAX_BRANCHES = 10;
const SEEDS = 100_000;

/** The author's chat with one bot. Events are sent one at a time, in order. */
class Conversation {
  readonly store: StoreApi<Chat>;
  private queue = Promise.resolve();
  private stopper = new AbortController();

  constructor(private readonly botId: string) {
    this.store = createStore(() => loadChat(botId));
  }

  send(event: ChatEvent, title?: string): void {
    const { exchanges } = this.store.getState();
    const id = Math.max(Date.now(), (exchanges.at(-1)?.id ?? 0) + 1);
    const { signal } = this.stopper;
    this.store.setState({
      prefill: undefined,
      exchanges: [...exchanges, { id, event, title, status: 'queued', replies: [], partial: '' }],
    });
    this.queue = this.queue.then(() => this.run(id, event, signal));
  }

  /** Asks for the bot's welcome, as the widget does, unless the chat has begun. */
  open(welcomeKey: number): void {
    const { exchanges, state } = this.store.getState();
    if (exchanges.length > 0 || !opensWithWelcome(getBot(), state)) return;
    this.store.setState({ welcomeKey });
    this.send({ open: true });
  }

  /** Takes back a welcome that the visitor has not answered, so that the chat opens with the present one. */
  forgetWelcome(): void {
    const { exchanges, state } = this.store.getState();
    if (exchanges.some(({ event }) => !event.open)) return;
    this.stop();
    const { user, channel, locale } = state;
    const before = exchanges[0]?.kept?.before ?? emptyState();
    this.store.setState({ exchanges: [], state: { ...before, user, channel, locale } });
    this.save();
  }

  /** Ends the turn under way, and those waiting for it. What has arrived stays; the state is as before the turn. */
  stop(): void {
    this.stopper.abort();
    this.stopper = new AbortController();
  }

  /** The person stays the same: their profile, channel and language. */
  reset(): void {
    this.stop();
    const { user, channel, locale } = this.store.getState().state;
    this.store.setState({ exchanges: [], branches: [], state: { ...emptyState(), user, channel, locale } });
    this.save();
  }

  /** Goes on from another point, and keeps the chat so far as a branch to come back to. */
  switchTo(next: Branch): void {
    this.stop();
    const { exchanges, state, branches = [] } = this.store.getState();
    const settled = exchanges.filter((exchange) => !isPending(exchange));
    const others = [{ exchanges: settled, state }, ...branches.filter((branch) => branch !== next)];
    const ends = [next, ...others].map((branch) => branch.exchanges.at(-1)?.id);
    const distinct = others.filter((_, index) => ends[index + 1] && ends.indexOf(ends[index + 1]) > index);
    this.store.setState({ ...next, branches: distinct.slice(0, MAX_BRANCHES) });
    this.save();
  }

  /** Goes back to just before an exchange, and offers its message for editing. */
  rewind(id: number): void {
    const { exchanges } = this.store.getState();
    const index = exchanges.findIndex((exchange) => exchange.id === id);
    const { kept, event } = exchanges[index] ?? {};
    if (!kept) return;
    this.switchTo({ exchanges: exchanges.slice(0, index), state: kept.before });
    this.store.setState({ prefill: { text: event?.text ?? '' } });
  }

  /** Shows turns that were played elsewhere, to go on from the last. */
  show(recordedTurns: readonly RecordedTurn[]): void {
    const exchanges = recordedTurns.map((recorded, index) =>
      exchangeOf(recorded, Date.now() - recordedTurns.length + index),
    );
    this.switchTo({ exchanges, state: recordedTurns.at(-1)?.after ?? emptyState() });
  }

  changeState(changes: Partial<DialogueState>): void {
    this.store.setState(({ state }) => ({ state: { ...state, ...changes } }));
    this.save();
  }

  save(): void {
    saveChat(this.botId, this.store.getState());
  }

  private update(id: number, change: (exchange: Exchange) => Exchange): void {
    this.store.setState(({ exchanges }) => ({
      exchanges: exchanges.map((one) => (one.id === id ? change(one) : one)),
    }));
  }

  private async run(id: number, event: ChatEvent, signal: AbortSignal): Promise<void> {
    try {
      this.update(id, (exchange) => ({ ...exchange, status: 'running' }));
      await sessionFor(this.botId).save();
      const { state, exchanges } = this.store.getState();
      const last = exchanges.findLast(({ kept }) => kept)?.kept;
      const keep = { seed: last ? last.seed + 1 : Math.ceil(Math.random() * SEEDS), follows: last?.stored };
      const request = api.simulator.bots[':bot'].simulate.$post(
        {
          param: { bot: encodeURIComponent(this.botId) },
          json: { state, event, keep, draft: triedDraft(this.botId), raw: useRawChunks.getState().isOn },
        },
        { init: { signal } },
      );
      for await (const message of streamed<SimulatorMessage>(request)) {
        signal.throwIfAborted();
        if (message.type !== 'turn') this.update(id, (exchange) => withOutput(exchange, message));
        else {
          // A channel or a language that was picked while the turn ran is for the next one.
          const { channel, locale } = this.store.getState().state;
          const picked = {
            ...(channel !== state.channel && { channel }),
            ...(locale !== state.locale && { locale }),
          };
          this.store.setState({ state: { ...message.state, ...picked } });
          this.update(id, (exchange) => ({
            ...withTurn(exchange, message.turn, message.stale),
            kept: message.kept,
          }));
        }
      }
      this.fail(id, new ReparteeError('offline', 'The connection closed before the turn ended.'), signal);
    } catch (error) {
      // Leaving the page breaks the connection just before the page ends, and that is a stop, not a failure.
      const isCutOff = error instanceof ReparteeError && error.code === 'offline';
      if (isCutOff) await new Promise((resolve) => setTimeout(resolve, LEAVING_MS));
      this.fail(id, error, signal);
    }
    this.save();
  }

  private fail(id: number, error: unknown, signal: AbortSignal): void {
    const failure = {
      code: error instanceof ReparteeError ? error.code : 'unexpected',
      message: messageOf(error),
    };
    const ending = signal.aborted ? { status: 'stopped' as const } : { status: 'failed' as const, failure };
    this.update(id, (exchange) => (isPending(exchange) ? { ...exchange, ...ending } : exchange));
  }
}

const conversations = new Map<string, Conversation>();

onForgetBot((botId) => conversations.delete(botId));

addEventListener('pagehide', () => {
  for (const conversation of conversations.values()) {
    if (conversation.store.getState().exchanges.some(isPending)) conversation.save();
  }
});

/** The chat with the open bot. */
export function getConversation(): Conversation {
  const botId = getBotId();
  const conversation = conversations.get(botId) ?? new Conversation(botId);
  conversations.set(botId, conversation);
  return conversation;
}

export function useChat<Slice>(select: (chat: Chat) => Slice): Slice {
  return useStore(getConversation().store, select);
}

export function useLastTurn(): Turn | undefined {
  return useChat(({ exchanges }) => exchanges.findLast(({ turn }) => turn)?.turn);
}

/** The context that the next message goes to. */
export function useActiveRoute(): string {
  const route = useChat(({ state }) => state.route);
  return useBotSlice((bot) => (route !== null && bot.contexts.has(route) ? route : bot.start));
}
