import { eventSchema } from '@repartee/shared/bot/event';
import { messageOf } from '@repartee/shared/errors';
import { groupBy } from '@repartee/shared/group-by';
import type { ConnectionRow } from '../../base/database/tables/channels';
import { log } from '../../base/log/log';
import type { Workspace } from '../../core/workspace/workspace';
import { chatQueueOf } from '../queue/chat-queue';
import { findChat } from '../queue/chats';
import type { InputReceipt } from '../queue/input-store';
import { fileUrl } from './attachments';
import type { Inbound } from './common/platform';
import { readOrSkip } from './common/read-each';
import { findByAccount, noteHeard } from './connections';
import { applyReceipt } from './deliveries';
import { clientOf, platforms } from './platforms';
import { webhookToken } from './secrets';
import { typeWhileSlow } from './typing';

/** By chat, the storing of its latest event. */
const arrivals = (): Map<string, Promise<void>> => new Map();

/** For a courtesy that failed, and that nobody needs to mend. */
const mention = (error: unknown): void => log.debug(messageOf(error));

/** In a group, each sender has a chat of their own. */
function keyOf({ address, person = address.person }: Inbound): string {
  return address.group ? `${address.group}:${person}` : person;
}

async function store(workspace: Workspace, connection: ConnectionRow, inbound: Inbound): Promise<void> {
  const { bot, channel, account } = connection;
  const { address, title } = inbound;
  const ref = { bot, channel, key: keyOf(inbound) };
  const isFirst = !(await findChat(await workspace.database(), ref));
  const asked =
    isFirst &&
    platforms[channel].profile?.(clientOf(workspace, connection), address.person).catch(() => undefined);
  const profile = { ...inbound.profile, ...(await asked) };
  // Ids are the platform's own, so the channel keeps two people with the same one apart.
  const person = `${channel}:${inbound.person ?? address.person}`;
  const told = typeof inbound.event.user === 'object' ? inbound.event.user : {};
  const user = JSON.parse(JSON.stringify({ ...profile, ...told, id: person }));
  const event = readOrSkip(eventSchema, {
    ...inbound.event,
    channel,
    user,
    locale: isFirst ? inbound.locale : undefined,
  });
  if (!event) return;
  const name =
    profile.name ?? ([profile.first_name, profile.last_name].filter(Boolean).join(' ') || undefined);
  const applied = new AbortController();
  // This waits for the event to be stored, and not for its turn.
  const { chat, position } = await new Promise<InputReceipt>((onAccepted, reject) => {
    chatQueueOf(workspace)
      .converse(
        { ...ref, person, name, address },
        { kind: 'event', event, title },
        { dedupe: `${account} ${inbound.id}`, onAccepted },
      )
      .catch(reject)
      .finally(() => applied.abort());
  });
  if (position === chat.applied + 1)
    typeWhileSlow(workspace, connection, address, applied.signal).catch(mention);
}

/** A chat's events are stored in the order they came, though the first may wait for the person's name. */
function storeInOrder(workspace: Workspace, connection: ConnectionRow, inbound: Inbound): Promise<void> {
  const latest = workspace.service(arrivals);
  const key = JSON.stringify([connection.bot, connection.channel, keyOf(inbound)]);
  const stored = (latest.get(key) ?? Promise.resolve()).then(() => store(workspace, connection, inbound));
  latest.set(key, stored);
  return stored.finally(() => latest.get(key) === stored && latest.delete(key));
}

/** Resolves when all that these deliveries hold is on disk. Only then may the platform be told that they arrived. */
export async function receive(
  workspace: Workspace,
  connection: ConnectionRow,
  bodies: unknown[],
): Promise<void> {
  const db = await workspace.database();
  const { channel, name, menu } = connection;
  const context = {
    name,
    menu: menu ? JSON.parse(menu) : undefined,
    fileUrl: (id: string) => fileUrl(workspace, connection, id),
  };
  const readings = bodies.map((body) => platforms[channel].read(body, context));
  await Promise.all(
    readings.flatMap(({ events }) => events).map((inbound) => storeInOrder(workspace, connection, inbound)),
  );
  for (const { receipts = [], acknowledge } of readings) {
    for (const receipt of receipts) await applyReceipt(db, connection, receipt);
    acknowledge?.(clientOf(workspace, connection)).catch(mention);
  }
  await noteHeard(db, connection);
}

export interface WebhookRequest {
  headers: Headers;
  body: Uint8Array;
}

export function isGenuine(connection: ConnectionRow, request: WebhookRequest): boolean {
  return platforms[connection.channel].isGenuine(
    request,
    JSON.parse(connection.credentials),
    webhookToken(connection),
  );
}

/** One Meta app has one webhook for all its Pages or numbers, so a part may belong to another bot of that app. */
export async function receiveWebhook(
  workspace: Workspace,
  called: ConnectionRow,
  request: WebhookRequest,
  body: unknown,
): Promise<void> {
  const db = await workspace.database();
  const parts = platforms[called.channel].byAccount?.(body) ?? [{ account: called.account, body }];
  await Promise.all(
    [...groupBy(parts, ({ account }) => account)].map(async ([account, own]) => {
      const connection =
        account === called.account ? called : await findByAccount(db, called.channel, account);
      if (connection && (connection === called || isGenuine(connection, request)))
        await receive(
          workspace,
          connection,
          own.map((part) => part.body),
        );
    }),
  );
}
