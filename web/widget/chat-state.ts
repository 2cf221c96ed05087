import type { ChatStatus, Transcript, TranscriptEntry, VisitorMessage } from '@repartee/shared/chat-api/wire';
import type { ErrorCode } from '@repartee/shared/error-codes';
import type { TurnOutput } from './backend';

type Replies = TranscriptEntry['replies'];

/** A message of this tab whose turn is not in the transcript yet. */
export interface Outgoing {
  message: VisitorMessage & { id: string };
  /** Its position in the conversation, known once the server has stored it. */
  position?: number;
  /** The code of its last failure. While that is `offline`, it is tried again unasked. */
  failure?: ErrorCode;
  replies: Replies;
  /** The HTML so far of a reply that is being written. */
  partial: string;
}

export interface ChatState {
  entries: TranscriptEntry[];
  pending: Transcript['pending'];
  outbox: Outgoing[];
  status: ChatStatus;
  /** False until the earlier part of a resumed chat has come. */
  isLoaded: boolean;
  isOffline: boolean;
  /** The position up to which the visitor has seen the chat. */
  read: number;
}

/** One turn as it is drawn. Its key stays the same from sending to the answer. */
export interface TranscriptRow
  extends Partial<TranscriptEntry>,
    Partial<Pick<Outgoing, 'failure' | 'partial'>> {
  key: string | number;
  replies: Replies;
}

export function emptyChat(): ChatState {
  return { entries: [], pending: [], outbox: [], status: 'bot', isLoaded: true, isOffline: false, read: 0 };
}

/** An entry replaces the one at its position, and the message that it answers stops waiting. */
export function withEntries(state: ChatState, added: TranscriptEntry[]): ChatState {
  const byPosition = new Map([...state.entries, ...added].map((entry) => [entry.position, entry]));
  const answered = new Set(added.map(({ message }) => message?.id));
  return {
    ...state,
    entries: [...byPosition.values()].sort((a, b) => a.position - b.position),
    pending: state.pending.filter(({ position }) => !byPosition.has(position)),
    outbox: state.outbox.filter(({ message }) => !answered.has(message.id)),
  };
}

export function withPage(state: ChatState, { entries, pending, status, more }: Transcript): ChatState {
  return withEntries(
    { ...state, pending, status, isLoaded: state.isLoaded || !more, isOffline: false },
    entries,
  );
}

export function withOutgoing(state: ChatState, id: string, changes: Partial<Outgoing>): ChatState {
  return {
    ...state,
    outbox: state.outbox.map((one) => (one.message.id === id ? { ...one, ...changes } : one)),
  };
}

export function withOutput(state: ChatState, id: string, output: TurnOutput): ChatState {
  const outgoing = state.outbox.find(({ message }) => message.id === id);
  // The message has already arrived through the transcript that the chat follows.
  if (!outgoing) return state;
  const change = (changes: Partial<Outgoing>) => withOutgoing(state, id, changes);
  switch (output.type) {
    case 'accepted':
      return change({ position: output.position, failure: undefined, replies: [], partial: '' });
    case 'delta': {
      const patch = output.html_patch;
      return patch ? change({ partial: outgoing.partial.slice(0, patch.keep) + patch.add }) : state;
    }
    case 'retract':
      return change({ partial: '' });
    case 'reply':
      return change({ replies: [...outgoing.replies, output.reply], partial: '' });
    case 'done': {
      const { position, replies, status } = output;
      const entry = { position, replies, message: outgoing.message, time: new Date().toISOString() };
      return withEntries({ ...state, status }, [status === state.status ? entry : { ...entry, status }]);
    }
    default:
      return state;
  }
}

export function rowsOf({ entries, pending, outbox }: ChatState): TranscriptRow[] {
  const elsewhere = pending
    .filter(({ message }) => !outbox.some((own) => own.message.id === message.id))
    .map((one) => ({ ...one, replies: [] }));
  const place = ({ position }: { position?: number }) => position ?? Number.MAX_SAFE_INTEGER;
  return [...entries, ...elsewhere, ...outbox]
    .sort((a, b) => place(a) - place(b))
    .map((row) => ({ ...row, key: row.message?.id ?? place(row) }));
}

/** What has been said since the visitor last wrote. */
export function latestReplies(state: ChatState): Replies {
  const rows = rowsOf(state);
  const lastSent = rows.findLastIndex(({ message }) => message);
  return rows.slice(Math.max(lastSent, 0)).flatMap(({ replies }) => replies);
}

/** The turn that the bot is working on. */
export function runningRow(state: ChatState, rows = rowsOf(state)): TranscriptRow | undefined {
  if (state.status !== 'bot') return undefined;
  return rows.find(({ time, position, failure }) => !time && position !== undefined && !failure);
}

export function unreadCount({ entries, read }: ChatState): number {
  return entries
    .flatMap(({ position, replies }) => (position > read ? replies : []))
    .filter(({ type }) => type !== 'typing').length;
}

/** An answer from a model or a document stays open to a thumb after the chat has moved on. */
export function isAnswer({ replies }: Pick<TranscriptRow, 'replies'>): boolean {
  return replies.some((reply) => reply.type === 'text' && (reply.citations || reply.html));
}
