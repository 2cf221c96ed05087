import type { Attachment, Rating, VisitorMessage } from '@repartee/shared/chat-api/wire';
import type { ErrorCode } from '@repartee/shared/error-codes';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import type { Backend } from './backend';
import {
  type ChatState,
  emptyChat,
  type Outgoing,
  rowsOf,
  withEntries,
  withOutgoing,
  withOutput,
  withPage,
} from './chat-state';
import { Saved } from './saved';

const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 15_000;

export interface ChatOptions {
  backend: Backend;
  /** Where the chat is kept in the browser. With none, it ends with the page. */
  storageKey?: string;
  /** The visitor's identity, as the site signed it. */
  user?: string;
  locale?: () => string | undefined;
}

/** `offline` stands for all that passes by itself. */
export function codeOf(error: unknown): ErrorCode {
  return error instanceof ReparteeError && error.code !== 'server_unavailable' ? error.code : 'offline';
}

function newId(): string {
  // `randomUUID` is missing on pages without TLS.
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('-');
}

/** One visitor's conversation: what it holds, sending in order, and following what comes unasked. */
export class Chat {
  state = emptyChat();
  onChange?: () => void;
  /** What is stored for all the tabs of this browser. */
  readonly #shared: Saved<{ conversation: string; person: string; read: number }>;
  /** What is stored for this tab alone. */
  readonly tab: Saved<{ unsent: Outgoing['message'][]; draft: string }>;
  #conversation: string | undefined;
  #followedTo = 0;
  #queue = Promise.resolve();
  /** Aborted when the conversation is left. */
  #session = new AbortController();
  #following = new AbortController();
  readonly #waiting = new Set<() => void>();

  constructor(readonly options: ChatOptions) {
    this.#shared = new Saved('localStorage', options.storageKey);
    this.tab = new Saved('sessionStorage', options.storageKey);
    const { unsent = [] } = this.tab.get();
    this.#enter(this.#shared.get().conversation, unsent);
  }

  send(message: VisitorMessage): void {
    this.#enqueue({ ...message, id: newId() });
  }

  /** Asks for the bot's welcome, unless the conversation has begun. */
  open(): void {
    if (this.state.isLoaded && rowsOf(this.state).length === 0) this.send({ open: true });
  }

  /** The same id goes again, so a message that did arrive is not applied twice. */
  retry(id: string | undefined): void {
    const outgoing = this.state.outbox.find(({ message }) => message.id === id);
    if (outgoing && outgoing.failure !== 'offline') this.#enqueue(outgoing.message);
    this.#wake();
  }

  /** Gives what to send as the message. The bot has asked for it, so there is a conversation. */
  async upload(file: File): Promise<Attachment> {
    return (await this.options.backend.upload(this.#conversation ?? '', file, this.#session.signal))
      .attachment;
  }

  stop(): void {
    // If this fails, the button is still there.
    if (this.#conversation) this.options.backend.stop(this.#conversation).catch(() => {});
  }

  rate(position: number, rating: Rating | undefined): void {
    const entry = this.state.entries.find((one) => one.position === position);
    if (!entry || !this.#conversation) return;
    const { signal } = this.#session;
    this.#set(withEntries(this.state, [{ ...entry, rating }]));
    this.options.backend
      .rate(this.#conversation, { position, rating: rating ?? null })
      .catch(() => signal.aborted || this.#set(withEntries(this.state, [entry])));
  }

  markRead(): void {
    const read = this.state.entries.at(-1)?.position ?? 0;
    if (read <= this.state.read) return;
    this.#shared.set({ read });
    this.#set({ ...this.state, read });
  }

  /** Starts a new conversation with the same person. */
  restart(unsent: Outgoing['message'][] = []): void {
    this.#shared.set({ conversation: undefined, read: 0 });
    this.#enter(undefined, unsent);
  }

  /** Takes up what another tab has stored. */
  sync(): void {
    const { conversation, read = 0 } = this.#shared.get();
    if (conversation !== this.#conversation) this.#enter(conversation, this.#unsent());
    else if (read > this.state.read) this.#set({ ...this.state, read });
  }

  /** For when the network or the tab is back. A hidden tab holds no connection, as browsers allow only six. */
  reconnect(isVisible = true): void {
    this.#following.abort();
    this.#following = new AbortController();
    this.#wake();
    if (isVisible && this.#conversation) this.#follow(this.#conversation, this.#following.signal);
  }

  close(): void {
    this.#session.abort();
    this.#following.abort();
    this.#wake();
  }

  /** Leaves nothing for the next person at this browser. */
  forget(): void {
    this.#shared.clear();
    this.tab.clear();
  }

  #set(state: ChatState): void {
    const hasChanged = state.outbox.length !== this.state.outbox.length;
    this.state = state;
    if (hasChanged) this.tab.set({ unsent: state.outbox.map(({ message }) => message) });
    this.onChange?.();
  }

  #unsent(): Outgoing['message'][] {
    return this.state.outbox.filter(({ position }) => position === undefined).map(({ message }) => message);
  }

  #enter(conversation: string | undefined, unsent: Outgoing['message'][]): void {
    this.close();
    this.#session = new AbortController();
    this.#queue = Promise.resolve();
    this.#conversation = conversation;
    this.#followedTo = 0;
    this.#set({ ...emptyChat(), isLoaded: !conversation, read: this.#shared.get().read ?? 0 });
    this.reconnect(!globalThis.document?.hidden);
    for (const message of unsent) this.#enqueue(message);
  }

  /** A message leaves once the one before it is stored, which keeps their order. */
  #enqueue(message: Outgoing['message']): void {
    const others = this.state.outbox.filter((one) => one.message.id !== message.id);
    this.#set({ ...this.state, outbox: [...others, { message, replies: [], partial: '' }] });
    const { signal } = this.#session;
    this.#queue = this.#queue.then(
      () => new Promise((next) => this.#deliver(message, signal, next).finally(next)),
    );
  }

  async #deliver(message: Outgoing['message'], signal: AbortSignal, onStored: () => void): Promise<void> {
    const { title: _, ...event } = message;
    const isWaiting = () => !signal.aborted && this.state.outbox.some((one) => one.message.id === message.id);
    for (let attempt = 0; isWaiting(); attempt++) {
      let failure: ErrorCode = 'offline';
      try {
        const conversation = this.#conversation ?? (await this.#start(signal));
        const { backend, user, locale } = this.options;
        for await (const output of backend.send(
          { ...event, conversation, user, locale: locale?.() },
          signal,
        )) {
          signal.throwIfAborted();
          this.#set(withOutput(this.state, message.id, output));
          onStored();
        }
      } catch (error) {
        failure = codeOf(error);
        if (failure !== 'offline') console.warn(`Repartee: ${messageOf(error)}`);
      }
      if (!isWaiting()) return;
      if (failure === 'conversation_not_found') return this.restart(this.#unsent());
      this.#set(withOutgoing(this.state, message.id, { failure }));
      if (failure !== 'offline') return;
      await this.#pause(attempt);
    }
  }

  async #start(signal: AbortSignal): Promise<string> {
    const { backend, user } = this.options;
    const known = this.#shared.get().person;
    const { conversation, person = known } = await backend.start({ person: known, user });
    signal.throwIfAborted();
    this.#conversation = conversation;
    this.#shared.set({ conversation, person, read: 0 });
    this.reconnect();
    return conversation;
  }

  async #follow(conversation: string, signal: AbortSignal): Promise<void> {
    const { backend } = this.options;
    for (let attempt = 0; backend.follow && !signal.aborted; attempt++) {
      try {
        for await (const page of backend.follow(conversation, this.#followedTo, signal)) {
          signal.throwIfAborted();
          attempt = 0;
          this.#followedTo = page.position;
          this.#set(withPage(this.state, page));
        }
      } catch (error) {
        if (signal.aborted) return;
        if (codeOf(error) === 'conversation_not_found') return this.restart(this.#unsent());
        // One break is routine, as when a server is replaced.
        if (attempt > 0) this.#set({ ...this.state, isOffline: true });
      }
      await this.#pause(attempt);
    }
  }

  /** Waits longer after each failure, and unevenly, so that visitors do not all come back at once. */
  #pause(attempt: number): Promise<void> {
    return new Promise((resolve) => {
      const end = () => {
        clearTimeout(timer);
        this.#waiting.delete(end);
        resolve();
      };
      const longest = Math.min(FIRST_WAIT_MS * 2 ** attempt, LONGEST_WAIT_MS);
      const timer = setTimeout(end, (longest * (1 + Math.random())) / 2);
      this.#waiting.add(end);
    });
  }

  #wake(): void {
    for (const end of this.#waiting) end();
  }
}
