import { randomUUID } from 'node:crypto';
import { channelNames, factsOf, type MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { ConnectionMode, ConnectionView } from '@repartee/shared/channels/connection';
import { ReparteeError } from '@repartee/shared/errors';
import { newToken } from '../../base/crypto/tokens';
import { encrypted } from '../../base/database/secrets';
import type { ConnectionRow } from '../../base/database/tables/channels';
import { exposureOf, originOf } from '../../core/http/exposure';
import { signalsOf } from '../../core/operations/signals';
import type { Workspace } from '../../core/workspace/workspace';
import type { Credentials } from './common/platform';
import { PlatformError } from './common/platform-error';
import {
  CONNECTIONS_TOPIC,
  type ConnectionKey,
  findByAccount,
  findConnection,
  listConnections,
  notConnected,
  noteError,
  noteWorking,
  requireConnection,
  webhookOf,
} from './connections';
import { countUnsent, failPending } from './deliveries';
import { syncMenu } from './menus';
import { clientOf, platforms } from './platforms';

export interface ConnectOptions {
  /** One that is left out stays as it is stored. */
  credentials?: Credentials;
  mode?: ConnectionMode;
  public_url?: string;
}

function checkedCredentials(channel: MessagingChannel, given: Credentials, stored: Credentials): Credentials {
  const entries = factsOf(channel).setup.credentials.map(({ name, label, pattern, shape }) => {
    const value = given[name]?.trim() || stored[name];
    if (value && pattern.test(value)) return [name, value];
    throw new ReparteeError(
      'invalid_credentials',
      `${label} (${name}) ${value ? `should be ${shape}` : 'is missing'}.`,
    );
  });
  return Object.fromEntries(entries);
}

function checkedMode(
  channel: MessagingChannel,
  given: ConnectionMode | undefined,
  origin: string | null,
): ConnectionMode {
  const { canPoll } = factsOf(channel).setup;
  const mode = given ?? (canPoll && !origin?.startsWith('https:') ? 'polling' : 'webhook');
  if (mode === 'polling' && !canPoll)
    throw new ReparteeError('invalid_mode', `${channelNames[channel]} delivers only by webhook.`);
  if (mode === 'webhook' && !origin)
    throw new ReparteeError(
      'public_url_missing',
      'A webhook needs the public URL of this server, as in https://bots.example.com.',
    );
  return mode;
}

/** Checks the credentials with the platform, and stores nothing unless it accepts them. */
export async function connect(
  workspace: Workspace,
  key: ConnectionKey,
  options: ConnectOptions,
): Promise<void> {
  const db = await workspace.database();
  const { bot, channel } = key;
  const platform = platforms[channel];
  const old = await findConnection(db, key);
  const credentials = JSON.stringify(
    checkedCredentials(channel, options.credentials ?? {}, JSON.parse(old?.credentials ?? '{}')),
  );
  const origin = options.public_url
    ? originOf(options.public_url)
    : (exposureOf(workspace).publicUrl ?? old?.origin ?? null);
  const mode = checkedMode(channel, options.mode ?? old?.mode, origin);
  const client = clientOf(workspace, { channel, credentials });
  const identity = await platform.identify(client);
  const holder = await findByAccount(db, channel, identity.account);
  if (holder && holder.bot !== bot)
    throw new ReparteeError(
      'connection_conflict',
      `${identity.name} is connected to the bot ${holder.bot}. Disconnect it there first.`,
    );

  // The secret stays, since the platform holds a token made from it.
  const secret = old?.secret ?? newToken();
  const row: ConnectionRow = {
    ...{ bot, channel, revision: randomUUID(), ...identity, mode, origin, credentials, secret },
    menu: holder?.menu ?? null,
    last_heard: holder?.origin === origin ? holder.last_heard : null,
    ...{ menu_error: null, failing: 0, error: null, error_time: null },
  };
  await platform.subscribe?.(client, webhookOf(row));
  if (old && !holder) await leave(workspace, old);
  const stored = encrypted(db, 'channel_connections', row);
  await db
    .insertInto('channel_connections')
    .values(stored)
    .onConflict((conflict) => conflict.columns(['bot', 'channel']).doUpdateSet(stored))
    .execute();
  await syncMenu(workspace, row, { evenIfSame: true });
  signalsOf(workspace).send(CONNECTIONS_TOPIC);
}

async function leave(workspace: Workspace, connection: ConnectionRow): Promise<void> {
  // The token may have been revoked, and that must not keep anyone from disconnecting.
  await platforms[connection.channel].subscribe?.(clientOf(workspace, connection), undefined).catch(() => {});
  await failPending(await workspace.database(), connection);
}

export async function disconnect(workspace: Workspace, key: ConnectionKey): Promise<void> {
  const db = await workspace.database();
  const connection = await requireConnection(db, key);
  await db
    .deleteFrom('channel_connections')
    .where('bot', '=', key.bot)
    .where('channel', '=', key.channel)
    .execute();
  signalsOf(workspace).send(CONNECTIONS_TOPIC);
  await leave(workspace, connection);
}

/** Asks the platform whether all is still in order, and keeps the answer as the connection's status. */
export async function checkConnection(workspace: Workspace, key: ConnectionKey): Promise<void> {
  const db = await workspace.database();
  const connection = await requireConnection(db, key);
  const [platform, client] = [platforms[key.channel], clientOf(workspace, connection)];
  try {
    await platform.identify(client);
    await platform.checkSubscription?.(client, webhookOf(connection));
    await noteWorking(db, connection);
    await syncMenu(workspace, connection);
  } catch (error) {
    if (!(error instanceof PlatformError)) throw error;
    await noteError(db, connection, error.message, true);
  }
}

export async function viewConnections(
  workspace: Workspace,
  bot: string,
  isOwner: boolean,
): Promise<ConnectionView[]> {
  const db = await workspace.database();
  const rows = await listConnections(db, { bot });
  return Promise.all(
    rows.map(async (row): Promise<ConnectionView> => {
      const { channel, account, name, link, mode, last_heard, error, error_time, menu_error } = row;
      const { isManual } = factsOf(channel).setup;
      const webhook = webhookOf(row);
      return {
        ...{ channel, account, name, link, mode, last_heard, menu_error },
        status: row.failing ? 'failing' : isManual && !last_heard ? 'waiting' : 'connected',
        webhook_url: webhook?.url ?? null,
        verify_token: (isManual && isOwner && webhook?.token) || null,
        last_error: error && error_time ? { message: error, time: error_time } : null,
        ...(await countUnsent(db, row)),
      };
    }),
  );
}

export async function viewConnection(
  workspace: Workspace,
  key: ConnectionKey,
  isOwner: boolean,
): Promise<ConnectionView> {
  const views = await viewConnections(workspace, key.bot, isOwner);
  const view = views.find(({ channel }) => channel === key.channel);
  if (!view) throw notConnected(key.channel);
  return view;
}
