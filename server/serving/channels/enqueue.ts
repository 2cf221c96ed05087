import { type MessagingChannel, messagingChannels } from '@repartee/shared/bot/platforms/table';
import type { Reply } from '@repartee/shared/bot/reply';
import { fitReplies } from '@repartee/shared/channels/fit';
import type { OutboxRow } from '../../base/database/tables/channels';
import { signalsOf } from '../../core/operations/signals';
import type { CommitListener } from '../queue/commit-listeners';
import type { Entry } from '../queue/entry';
import type { Address } from './common/platform';
import { findConnection, notConnected } from './connections';

/** Sent when a chat has something to send. The key is JSON: its bot, channel and id. */
export const OUTBOX_TOPIC = 'channel_outbox';

const ROWS_AT_ONCE = 200;

function addressed(
  { kind, body }: Entry,
  channel: MessagingChannel,
  chat: Address,
): { message: Reply; address: Address }[] {
  const messages = fitReplies(body.replies, channel).replies.flatMap((reply) => reply.messages);
  const { details = {}, membership } = body.event ?? {};
  const updated = messages.find((message) => message.type === 'quick_replies' && message.updateable);
  return messages.map((message) => {
    const address = { ...chat };
    // A change of membership is answered in private, unless the reply is for the group.
    if (message.to_group && membership && details.type !== 'private') address.group = String(details.id);
    if (message === updated && typeof details.message_id === 'number') address.replaces = details.message_id;
    if (kind !== 'event' && !body.by) address.unasked = true;
    return { message, address };
  });
}

/** Puts an entry's replies in the outbox, within the transaction that stores the entry. */
export const enqueueReplies: CommitListener = async (transaction, { workspace, chat, entry }) => {
  const channel = messagingChannels.find((one) => one === chat.channel);
  if (!channel || !chat.address || entry.body.replies.length === 0) return undefined;
  const { bot, position } = entry;
  const error = (await findConnection(transaction, { bot, channel })) ? null : notConnected(channel).message;
  const time = new Date().toISOString();
  const rows = addressed(entry, channel, JSON.parse(chat.address)).map(
    ({ message, address }, part): OutboxRow => ({
      ...{ chat: chat.id, position, part, bot, channel, time, attempts: 0, due: 0, error },
      status: error ? 'failed' : 'pending',
      address: JSON.stringify(address),
      body: JSON.stringify(message),
    }),
  );
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE)
    await transaction
      .insertInto('channel_outbox')
      .values(rows.slice(at, at + ROWS_AT_ONCE))
      .execute();
  return () => signalsOf(workspace).send(OUTBOX_TOPIC, JSON.stringify([bot, channel, chat.id]));
};
