import type { ChatEvent } from '@repartee/shared/bot/event';
import type { Reply } from '@repartee/shared/bot/reply';
import type { EarlyOutput } from '@repartee/shared/dialogue/ports';
import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import type { Failure } from '@repartee/shared/errors';
import { partialHtml } from '@repartee/shared/text/partial-html';
import type { KeptTurn, SimulatorMessage } from '../../kit/api/client';
import { eventText } from './describe-event';

type Draft = Extract<SimulatorMessage, { type: 'draft' }>;

/** One event that the author sent, and what has come back. */
export interface Exchange {
  id: number;
  event: ChatEvent;
  /** The button that was pressed. */
  title?: string;
  status: 'queued' | 'running' | 'done' | 'stopped' | 'failed';
  replies: Reply[];
  /** The text so far of a reply that is being written. */
  partial: string;
  /** By call, what models have written that is not for the visitor, or not yet. */
  drafts?: Record<number, string>;
  turn?: Turn;
  /** What it takes to rewind to this turn, or to make it a test. */
  kept?: KeptTurn;
  /** A file is broken, so the last version that loaded answered. */
  stale?: boolean;
  /** Why no turn came back. */
  failure?: Failure;
}

export function isPending({ status }: Exchange): boolean {
  return status === 'queued' || status === 'running';
}

export function recordedTurnOf({ event, turn, kept }: Exchange): RecordedTurn | undefined {
  return turn && kept && { ...kept, event, turn };
}

export function exchangeOf({ event, turn, ...kept }: RecordedTurn, id: number): Exchange {
  return { id, event, status: 'done', replies: turn.replies, partial: '', turn, kept };
}

export function withOutput(exchange: Exchange, output: EarlyOutput | Draft): Exchange {
  if (output.type === 'retract') return { ...exchange, partial: '' };
  if (output.type === 'draft') {
    const drafts = {
      ...exchange.drafts,
      [output.call]: (exchange.drafts?.[output.call] ?? '') + output.text,
    };
    return { ...exchange, drafts };
  }
  if (output.type === 'delta') return { ...exchange, partial: exchange.partial + output.text };
  if (output.type === 'reply')
    return { ...exchange, replies: [...exchange.replies, output.reply], partial: '', drafts: undefined };
  return exchange;
}

export function withTurn(exchange: Exchange, turn: Turn, stale: boolean): Exchange {
  const { replies, partial } = exchange;
  // Streamed text stays sent when the turn then fails, and comes before the apology.
  const cutShort: Reply[] =
    turn.error && partial ? [{ type: 'text', text: partial, html: partialHtml(partial) }] : [];
  return {
    ...exchange,
    status: 'done',
    turn,
    stale,
    partial: '',
    drafts: undefined,
    replies: turn.replies.toSpliced(replies.length, 0, ...cutShort),
  };
}

const MAX_NAME = 60;

/** A name for a chat, made of what the visitor sent. */
export function chatName(exchanges: readonly Exchange[]): string {
  const whole = [
    ...exchanges
      .map(({ title, event }) => title ?? eventText(event))
      .join(' → ')
      .replace(/\s+/g, ' '),
  ];
  return whole.length > MAX_NAME ? `${whole.slice(0, MAX_NAME - 1).join('')}…` : whole.join('');
}

/** The one that the visitor sent last, and any in which only time has passed since. */
export function latestExchanges(exchanges: Exchange[]): Exchange[] {
  const lastSent = exchanges.findLastIndex(({ event }) => event.wait === undefined);
  return exchanges.slice(Math.max(lastSent, 0));
}
