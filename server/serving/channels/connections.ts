import { channelNames, type MessagingChannel } from '@repartee/shared/bot/platforms/table';
import { ReparteeError } from '@repartee/shared/errors';
import type { Database } from '../../base/database/schema';
import { decrypted, encrypted } from '../../base/database/secrets';
import type { ConnectionRow } from '../../base/database/tables/channels';
import type { Webhook } from './common/platform';
import { webhookToken } from './secrets';

export type ConnectionKey = Pick<ConnectionRow, 'bot' | 'channel'>;

/** Sent when a connection is made, changed or removed. */
export const CONNECTIONS_TOPIC = 'channel_connections';

/** The connections that have these values, with their credentials decrypted. */
export async function listConnections(
  db: Database,
  values: Partial<Pick<ConnectionRow, 'bot' | 'channel' | 'account'>> = {},
): Promise<ConnectionRow[]> {
  const rows = await db
    .selectFrom('channel_connections')
    .selectAll()
    .where((row) => row.and(values))
    .orderBy('channel')
    .execute();
  return rows.map((row) => decrypted(db, 'channel_connections', row));
}

export async function findConnection(
  db: Database,
  { bot, channel }: ConnectionKey,
): Promise<ConnectionRow | undefined> {
  return (await listConnections(db, { bot, channel }))[0];
}

export async function findByAccount(
  db: Database,
  channel: MessagingChannel,
  account: string,
): Promise<ConnectionRow | undefined> {
  return (await listConnections(db, { channel, account }))[0];
}

export function notConnected(channel: MessagingChannel): ReparteeError {
  return new ReparteeError('connection_not_found', `This bot is not connected to ${channelNames[channel]}.`);
}

export async function requireConnection(db: Database, key: ConnectionKey): Promise<ConnectionRow> {
  const connection = await findConnection(db, key);
  if (!connection) throw notConnected(key.channel);
  return connection;
}

const updating = (db: Database, { bot, channel, revision }: ConnectionRow) =>
  db
    .updateTable('channel_connections')
    .where('bot', '=', bot)
    .where('channel', '=', channel)
    .where('revision', '=', revision);

/** Changes nothing if it has been connected anew since it was read. */
export async function updateConnection(
  db: Database,
  connection: ConnectionRow,
  changes: Partial<ConnectionRow>,
): Promise<void> {
  await updating(db, connection)
    .set(encrypted(db, 'channel_connections', changes))
    .execute();
}

/** `stopsAll` is for an error that no chat gets past. */
export function noteError(
  db: Database,
  connection: ConnectionRow,
  error: string,
  stopsAll: boolean,
): Promise<void> {
  return updateConnection(db, connection, {
    error,
    error_time: new Date().toISOString(),
    ...(stopsAll && { failing: 1 }),
  });
}

export async function noteWorking(db: Database, connection: ConnectionRow): Promise<void> {
  await updating(db, connection).set({ failing: 0 }).where('failing', '=', 1).execute();
}

const HEARD_MS = 60_000;

export async function noteHeard(db: Database, connection: ConnectionRow): Promise<void> {
  if (connection.last_heard && Date.now() - Date.parse(connection.last_heard) < HEARD_MS) return;
  const last_heard = new Date().toISOString();
  await updateConnection(db, connection, { last_heard });
  connection.last_heard = last_heard;
}

export function webhookOf(
  connection: Pick<ConnectionRow, 'bot' | 'channel' | 'mode' | 'origin' | 'secret'>,
): Webhook | undefined {
  const { bot, channel, mode, origin } = connection;
  const url = `${origin}/api/v1/webhooks/${encodeURIComponent(bot)}/${channel}`;
  return mode === 'webhook' ? { url, token: webhookToken(connection) } : undefined;
}
