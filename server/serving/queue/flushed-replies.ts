import type { Reply } from '@repartee/shared/bot/reply';
import type { EarlyOutput } from '@repartee/shared/dialogue/ports';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { reportFailure } from '../../base/log/failures';
import type { Workspace } from '../../core/workspace/workspace';
import type { Flushed } from './commit-listeners';
import type { QueueContext } from './context';
import type { EntryBody } from './entry';
import type { QueuedInput } from './handle-input';
import { earlySenderSlot } from './slots';

/** A turn that is under way, with the replies that it has flushed so far. */
export interface UnfinishedTurn {
  workspace: Workspace;
  /** With the address that this input came with. */
  chat: ChatRow;
  entry: { kind: string; position: number; body: Pick<EntryBody, 'event' | 'by' | 'replies'> };
  flushed: Flushed;
}

/** Gives how many of the replies are now on their way, and what to call after the commit. */
export type EarlySender = (
  transaction: Database,
  turn: UnfinishedTurn,
) => Promise<{ sent: number; afterwards?(): void }>;

/** A turn that ends within this time needs no write of its own for what it flushed. */
const GATHER_MS = 30;

/** Sends what one run of a turn flushes to a messaging app, while the turn goes on. */
export class FlushedReplies {
  readonly #replies: Reply[] = [];
  #sent = 0;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly context: QueueContext,
    private readonly queued: QueuedInput,
  ) {}

  add(output: EarlyOutput): void {
    if (output.type !== 'reply') return;
    this.#replies.push(output.reply);
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      // What could not be written now goes with the commit.
      this.#writing = this.#writing.then(() => this.#write()).catch(reportFailure);
    }, GATHER_MS);
  }

  async end(): Promise<Flushed> {
    clearTimeout(this.#timer);
    await this.#writing;
    return { count: this.#replies.length, sent: this.#sent };
  }

  async #write(): Promise<void> {
    const { workspace, write } = this.context;
    const { chat, input } = this.queued;
    const replies = [...this.#replies];
    const event = input.kind === 'event' ? input.event : undefined;
    const turn: UnfinishedTurn = {
      workspace,
      chat: addressedChat(chat, input),
      entry: { kind: input.kind, position: chat.applied + 1, body: { event, replies } },
      flushed: { count: replies.length, sent: this.#sent },
    };
    const send = await earlySenderSlot.get();
    const { sent, afterwards } = await write(chat.id, (transaction) => send(transaction, turn));
    this.#sent = sent;
    afterwards?.();
  }
}

export function addressedChat(chat: ChatRow, { address }: QueuedInput['input']): ChatRow {
  return address === undefined ? chat : { ...chat, address: JSON.stringify(address) };
}
