import { isMessaging, type MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { Reply } from '@repartee/shared/bot/reply';
import { fitReplies, fitUnfinished } from '@repartee/shared/channels/fit';
import type { Database } from '../../base/database/schema';
import type { OutboxRow } from '../../base/database/tables/channels';
import { signalsOf } from '../../core/operations/signals';
import { findChat } from '../queue/chats';
import type { CommitListener } from '../queue/commit-listeners';
import type { EarlySender, UnfinishedTurn } from '../queue/flushed-replies';
import type { Address } from './common/platform';
import { findConnection, notConnected } from './connections';

/** Sent when a chat has something to send. The key is JSON: its bot, channel and id. */
export const OUTBOX_TOPIC = 'channel_outbox';

const ROWS_AT_ONCE = 200;
/**
 * A flushed reply's parts are numbered by its place in the turn, by which a second run knows what the first has sent.
 * The other replies come after them all, since no earlier run can have sent those.
 */
const PARTS_OF_A_REPLY = 10_000;
const FIRST_UNFLUSHED_PART = 100_000_000;

function addressFor(
  message: Reply,
  { chat, entry: { kind, body } }: UnfinishedTurn,
  isUpdate: boolean,
): Address {
  const address: Address = JSON.parse(chat.address ?? '{}');
  const { details = {}, membership } = body.event ?? {};
  // A change of membership is answered in private, unless the reply is for the group.
  if (message.to_group && membership && details.type !== 'private') address.group = String(details.id);
  if (isUpdate && typeof details.message_id === 'number') address.replaces = details.message_id;
  if (kind !== 'event' && !body.by) address.unasked = true;
  return address;
}

/** How many of the flushed replies this run, or one before it, has put in the outbox. */
async function countSent(transaction: Database, { chat, entry, flushed }: UnfinishedTurn): Promise<number> {
  if (flushed.count === flushed.sent) return flushed.sent;
  const last = await transaction
    .selectFrom('channel_outbox')
    .select('part')
    .where((eb) => eb.and({ chat: chat.id, position: entry.position }))
    .orderBy('part', 'desc')
    .limit(1)
    .executeTakeFirst();
  const stored = last ? Math.floor(last.part / PARTS_OF_A_REPLY) + 1 : 0;
  return Math.min(Math.max(stored, flushed.sent), flushed.count);
}

/** `fitted` has the messages of each reply. Gives what tells the sender, once the transaction is on disk. */
async function enqueue(
  transaction: Database,
  turn: UnfinishedTurn,
  channel: MessagingChannel,
  fitted: Reply[][],
): Promise<() => void> {
  const { workspace, chat, entry, flushed } = turn;
  const { bot } = chat;
  const error = (await findConnection(transaction, { bot, channel })) ? null : notConnected(channel).message;
  const sent = await countSent(transaction, turn);
  const time = new Date().toISOString();
  const updated = fitted.flat().find((message) => message.type === 'quick_replies' && message.updateable);
  const rows = fitted.flatMap((messages, reply) =>
    (reply < sent ? [] : messages).map(
      (message, nth): OutboxRow => ({
        ...{ chat: chat.id, position: entry.position, bot, channel, time, attempts: 0, due: 0, error },
        part: (reply < flushed.count ? 0 : FIRST_UNFLUSHED_PART) + reply * PARTS_OF_A_REPLY + nth,
        status: error ? 'failed' : 'pending',
        address: JSON.stringify(addressFor(message, turn, message === updated)),
        body: JSON.stringify(message),
      }),
    ),
  );
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE)
    await transaction
      .insertInto('channel_outbox')
      .values(rows.slice(at, at + ROWS_AT_ONCE))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  return () => signalsOf(workspace).send(OUTBOX_TOPIC, JSON.stringify([bot, channel, chat.id]));
}

/** Puts an entry's replies in the outbox, within the transaction that stores the entry. */
export const enqueueReplies: CommitListener = async (transaction, commit) => {
  const { chat, entry, flushed = { count: 0, sent: 0 } } = commit;
  if (!isMessaging(chat.channel) || !chat.address || entry.body.replies.length === 0) return undefined;
  const fitted = fitReplies(entry.body.replies, chat.channel).replies.map(({ messages }) => messages);
  return enqueue(transaction, { ...commit, flushed }, chat.channel, fitted);
};

export const enqueueEarly: EarlySender = async (transaction, turn) => {
  const { chat, entry, flushed } = turn;
  // Another process may have run the turn to its end, or the chat may have been deleted.
  const isOpen = (await findChat(transaction, chat))?.applied === chat.applied;
  if (!isOpen || !isMessaging(chat.channel) || !chat.address) return { sent: flushed.sent };
  const fitted = fitUnfinished(entry.body.replies, chat.channel);
  return { sent: fitted.length, afterwards: await enqueue(transaction, turn, chat.channel, fitted) };
};
