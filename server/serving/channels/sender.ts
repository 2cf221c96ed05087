import { setMaxListeners } from 'node:events';
import { factsOf } from '@repartee/shared/bot/platforms/table';
import type { Reply } from '@repartee/shared/bot/reply';
import type { Database } from '../../base/database/schema';
import { type ConnectionRow, isUnsent, type OutboxRow } from '../../base/database/tables/channels';
import { reportFailure } from '../../base/log/failures';
import { pause } from '../../base/process/pause';
import { metrics } from '../../core/operations/metrics';
import { signalsOf } from '../../core/operations/signals';
import { repeat } from '../../core/operations/worker';
import type { Workspace } from '../../core/workspace/workspace';
import type { Address } from './common/platform';
import type { PlatformClient } from './common/platform-client';
import { PlatformError } from './common/platform-error';
import { noteWorking } from './connections';
import { markFailed, markOf, markSent, waitAfter } from './deliveries';
import { OUTBOX_TOPIC } from './enqueue';
import { OwnFiles } from './own-files';
import { Pacer } from './pacer';
import { clientOf, platforms } from './platforms';

const POLL_MS = 1000;
const RECEIPT_POLL_MS = 100;
const WITH_FILES: Reply['type'][] = ['image', 'video', 'document', 'carousel'];
const MOST_CHATS_AT_ONCE = 300;

/** Empties one connection's outbox. One process does so at a time, which is what makes its pacing hold. */
class Sender {
  readonly #pacer = new Pacer();
  /** The chats being served. `isStale` says that one has got more since it last looked. */
  readonly #lanes = new Map<string, { isStale: boolean; done?: Promise<unknown> }>();

  constructor(
    private readonly db: Database,
    private readonly connection: ConnectionRow,
    private readonly client: PlatformClient,
    private readonly files: OwnFiles,
    private readonly signal: AbortSignal,
  ) {}

  async run(): Promise<void> {
    await repeat(POLL_MS, this.signal, async () => {
      this.#pacer.forgetIdle();
      for (const { chat } of await this.#chatsDue()) this.wake(chat);
    });
    await Promise.all([...this.#lanes.values()].map(({ done }) => done));
  }

  wake(chat: string): void {
    const running = this.#lanes.get(chat);
    if (running) running.isStale = true;
    if (running || this.signal.aborted || this.#lanes.size >= MOST_CHATS_AT_ONCE) return;
    const lane: { isStale: boolean; done?: Promise<unknown> } = { isStale: true };
    this.#lanes.set(chat, lane);
    lane.done = this.#serve(chat, lane)
      .catch(reportFailure)
      .finally(() => this.#lanes.delete(chat));
  }

  /** A chat waits as long as any of its messages has been put off. */
  #chatsDue(): Promise<{ chat: string }[]> {
    const { bot, channel } = this.connection;
    return this.db
      .selectFrom('channel_outbox')
      .select('chat')
      .where((eb) => eb.and({ bot, channel, status: 'pending' }))
      .where(isUnsent)
      .groupBy('chat')
      .having(({ fn }) => fn.max('due'), '<=', Date.now() + POLL_MS)
      .orderBy(({ fn }) => fn.min('time'))
      .limit(MOST_CHATS_AT_ONCE)
      .execute();
  }

  async #serve(chat: string, lane: { isStale: boolean }): Promise<void> {
    while (lane.isStale && !this.signal.aborted) {
      lane.isStale = false;
      const row = await this.db
        .selectFrom('channel_outbox')
        .selectAll()
        .where((eb) => eb.and({ chat, status: 'pending' }))
        .where(isUnsent)
        .orderBy('position')
        .orderBy('part')
        .limit(1)
        .executeTakeFirst();
      if (!row || row.due > Date.now() + POLL_MS) continue;
      await this.#deliver(row);
      lane.isStale = true;
    }
  }

  async #wait(ms: number): Promise<void> {
    if (ms > 0) await pause(ms, this.signal);
  }

  async #awaitTurn(message: Reply, { person, group }: Address): Promise<void> {
    const { rates } = factsOf(this.connection.channel);
    const ofChat = group ? rates.group : rates.chat;
    if (ofChat && message.type !== 'typing')
      await this.#wait(this.#pacer.book(`to ${group ?? person}`, ofChat));
    if (rates.video && message.type === 'video') await this.#wait(this.#pacer.book('video', rates.video));
    await this.#wait(this.#pacer.book('account', rates.account));
  }

  async #deliver(row: OutboxRow): Promise<void> {
    const { db, connection, client } = this;
    const [message, address]: [Reply, Address] = [JSON.parse(row.body), JSON.parse(row.address)];
    await this.#wait(row.due - Date.now());
    await this.#awaitTurn(message, address);
    if (this.signal.aborted) return;
    const sending = this.files
      .resolve(message)
      .then((resolved) =>
        platforms[row.channel].send(client, resolved.message, address, markOf(row), resolved.file),
      );
    const error = await sending.then(
      () => undefined,
      (thrown: unknown) =>
        thrown instanceof PlatformError
          ? thrown
          : new PlatformError('permanent', client.quote(reportFailure(thrown).message)),
    );
    // Showing that the bot types is worth neither a second try nor a record.
    if (message.type === 'typing') {
      await db
        .deleteFrom('channel_outbox')
        .where((eb) => eb.and({ chat: row.chat, position: row.position, part: row.part }))
        .execute();
      await this.#wait(message.seconds * 1000);
    } else if (error) {
      if (error.kind === 'crowded') this.#pacer.hold('account', waitAfter(error, row.attempts));
      await markFailed(db, connection, row, error);
    } else {
      await markSent(db, row);
      metrics.deliveries.inc({ channel: row.channel, outcome: 'sent' });
      await noteWorking(db, connection);
      if (WITH_FILES.includes(message.type)) await this.#awaitReceipt(row);
    }
  }

  /** The platform has still to fetch the file, and would meanwhile deliver the chat's next message. */
  async #awaitReceipt({ chat, position, part }: OutboxRow): Promise<void> {
    const until = Date.now() + (factsOf(this.connection.channel).receiptWaitMs ?? 0);
    const unconfirmed = this.db
      .selectFrom('channel_outbox')
      .select('part')
      .where((eb) => eb.and({ chat, position, part, status: 'sent' }));
    while (Date.now() < until && !this.signal.aborted && (await unconfirmed.executeTakeFirst()))
      await this.#wait(RECEIPT_POLL_MS);
  }
}

/** Sends until `signal` aborts, and then lets the requests under way finish. */
export async function sendOutbox(
  workspace: Workspace,
  connection: ConnectionRow,
  signal: AbortSignal,
): Promise<void> {
  // Every chat that waits its turn listens to it.
  setMaxListeners(0, signal);
  const [client, files] = [clientOf(workspace, connection), new OwnFiles(workspace, connection)];
  const sender = new Sender(await workspace.database(), connection, client, files, signal);
  const stopListening = signalsOf(workspace).listen(OUTBOX_TOPIC, (key) => {
    const [bot, channel, chat] = JSON.parse(key);
    if (bot === connection.bot && channel === connection.channel) sender.wake(chat);
  });
  await sender.run().finally(stopListening);
}
