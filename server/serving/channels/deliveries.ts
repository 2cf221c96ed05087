import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import { type Delivery, type DeliveryStatus, deliveryStatuses } from '@repartee/shared/channels/connection';
import { groupBy } from '@repartee/shared/group-by';
import type { Database } from '../../base/database/schema';
import { type ConnectionRow, isUnsent, type OutboxRow } from '../../base/database/tables/channels';
import { log } from '../../base/log/log';
import { metrics } from '../../core/operations/metrics';
import type { DeliveryReceipt } from './common/platform';
import type { PlatformError } from './common/platform-error';
import { type ConnectionKey, notConnected, noteError } from './connections';

/** One try at one message. */
type DeliveryAttempt = Pick<OutboxRow, 'chat' | 'position' | 'part' | 'attempts'>;

export const markOf = ({ chat, position, part, attempts }: DeliveryAttempt): string =>
  [chat, position, part, attempts].join(' ');

function attemptOf(mark: string): DeliveryAttempt | undefined {
  const [, chat, ...numbers] = /^(\S+) (\d{1,9}) (\d{1,9}) (\d{1,9})$/.exec(mark) ?? [];
  const [position = 0, part = 0, attempts = 0] = numbers.map(Number);
  return chat ? { chat, position, part, attempts } : undefined;
}

/** Word of an earlier try, or word that comes late or twice, changes nothing. */
async function advance(
  db: Database,
  bot: string,
  attempt: DeliveryAttempt,
  from: DeliveryStatus[],
  changes: Partial<OutboxRow>,
): Promise<boolean> {
  const { chat, position, part, attempts } = attempt;
  const { numUpdatedRows } = await db
    .updateTable('channel_outbox')
    .set(changes)
    .where((eb) => eb.and({ bot, chat, position, part, attempts }))
    .where('status', 'in', from)
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

export async function markSent(db: Database, row: OutboxRow): Promise<void> {
  await advance(db, row.bot, row, ['pending'], { status: 'sent', error: null });
}

const MOST_ATTEMPTS = 12;
const LONGEST_WAIT_MS = 15 * 60_000;

/** 1, 4, 16... seconds, as Meta advises, unless the platform has named a time. */
export function waitAfter({ retryAfterMs }: PlatformError, earlierFailures: number): number {
  return retryAfterMs ?? Math.min(4 ** earlierFailures * 1000, LONGEST_WAIT_MS);
}

export async function markFailed(
  db: Database,
  connection: ConnectionRow,
  attempt: DeliveryAttempt,
  error: PlatformError,
): Promise<void> {
  const { bot, channel } = connection;
  const { kind, message, retryAfterMs } = error;
  const attempts = attempt.attempts + 1;
  const goesOn =
    (kind === 'passing' || kind === 'crowded') && (attempts < MOST_ATTEMPTS || retryAfterMs !== undefined);
  const due = Date.now() + waitAfter(error, attempt.attempts);
  if (
    !(await advance(db, bot, attempt, ['pending', 'sent'], {
      status: goesOn ? 'pending' : 'failed',
      attempts,
      due,
      error: message,
    }))
  )
    return;
  metrics.deliveries.inc({ channel, outcome: goesOn ? 'retry' : 'failed' });
  if (!goesOn)
    log.warn('A message was not delivered.', { bot, channel, chat: attempt.chat, reason: message });
  await noteError(db, connection, message, kind === 'credentials');
}

export async function applyReceipt(
  db: Database,
  connection: ConnectionRow,
  receipt: DeliveryReceipt,
): Promise<void> {
  const attempt = attemptOf(receipt.mark);
  if (!attempt) return;
  if (receipt.status === 'failed') await markFailed(db, connection, attempt, receipt.error);
  else
    await advance(db, connection.bot, attempt, ['pending', 'sent', 'delivered'], {
      status: receipt.status,
      error: null,
    });
}

export async function failPending(db: Database, { bot, channel }: ConnectionKey): Promise<void> {
  await db
    .updateTable('channel_outbox')
    .set({ status: 'failed', error: notConnected(channel).message })
    .where((eb) => eb.and({ bot, channel, status: 'pending' }))
    .where(isUnsent)
    .execute();
}

export async function countUnsent(
  db: Database,
  { bot, channel }: ConnectionKey,
): Promise<{ pending: number; failed: number }> {
  const rows = await db
    .selectFrom('channel_outbox')
    .select(({ fn }) => ['status', fn.countAll<number>().as('count')])
    .where((eb) => eb.and({ bot, channel }))
    .where(isUnsent)
    .groupBy('status')
    .execute();
  const count = (wanted: DeliveryStatus) => rows.find(({ status }) => status === wanted)?.count ?? 0;
  return { pending: count('pending'), failed: count('failed') };
}

export interface DeliveryFilter {
  channel?: MessagingChannel;
  chat?: string;
  position?: number;
}

const MOST_LISTED = 500;

/** The latest first: all of one chat's, or with no chat those that failed. */
export async function listDeliveries(db: Database, bot: string, filter: DeliveryFilter): Promise<Delivery[]> {
  const rows = await db
    .selectFrom('channel_outbox')
    .select(['chat', 'position', 'channel', 'time', 'status', 'error'])
    .select((eb) =>
      eb.selectFrom('chats').select('name').whereRef('chats.id', '=', 'channel_outbox.chat').as('name'),
    )
    .where((eb) => eb.and({ ...filter, bot }))
    .$if(filter.chat === undefined, (query) => query.where(isUnsent).where('status', '=', 'failed'))
    .orderBy('time', 'desc')
    .orderBy('part')
    .limit(MOST_LISTED)
    .execute();
  const rank = ({ status }: Delivery) => deliveryStatuses.indexOf(status);
  const entries = groupBy(rows, ({ chat, position }) => `${chat} ${position}`);
  return [...entries.values()].map((parts) =>
    parts.reduce((worst, part) => (rank(part) < rank(worst) ? part : worst)),
  );
}

/** Puts failed messages back in the outbox, and says how many. */
export async function retryDeliveries(db: Database, bot: string, filter: DeliveryFilter): Promise<number> {
  const { numUpdatedRows } = await db
    .updateTable('channel_outbox')
    .set({ status: 'pending', due: 0, error: null })
    .where((eb) => eb.and({ ...filter, bot, status: 'failed' }))
    .where(isUnsent)
    .where('channel', 'in', db.selectFrom('channel_connections').select('channel').where('bot', '=', bot))
    .executeTakeFirst();
  return Number(numUpdatedRows);
}

const KEPT_MS = 7 * 24 * 3_600_000;

/** What was sent stays a while, for its receipts. What failed stays as long as its chat. */
export async function sweepSent(db: Database): Promise<void> {
  const before = new Date(Date.now() - KEPT_MS).toISOString();
  await db
    .deleteFrom('channel_outbox')
    .where((eb) => eb.not(isUnsent))
    .where('time', '<', before)
    .execute();
}
