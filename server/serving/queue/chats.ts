import { randomUUID } from 'node:crypto';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import { ReparteeError } from '@repartee/shared/errors';
import type { JsonObject } from '@repartee/shared/json';
import { searchKey } from '@repartee/shared/text/search-key';
import type { Database } from '../../base/database/schema';
import type { ChatChannel, ChatRow } from '../../base/database/tables/chats';
import { compiled } from './compiled';

export interface ChatId {
  bot: string;
  id: string;
}

export interface ChatKey {
  bot: string;
  channel: ChatChannel;
  key: string;
}

/** A chat that is made if it is new. A name or address replaces the one that is stored. */
export interface ChatOpening extends ChatKey {
  person?: string;
  name?: string;
  address?: unknown;
  /** What a new chat's state knows of the person. */
  user?: JsonObject;
  /** A new chat's whole state, if it goes on from elsewhere. */
  state?: DialogueState;
}

export type ChatRef = ChatId | ChatOpening | (ChatKey & { mustExist: true });

export function unknownChat(): ReparteeError {
  return new ReparteeError(
    'conversation_not_found',
    'This conversation is unknown, or has expired. Start a new one.',
  );
}

type Identity = Pick<ChatRow, 'person' | 'name' | 'search'>;

export function identity(person: string | null | undefined, name: string | null | undefined): Identity {
  return { person: person ?? null, name: name || null, search: searchKey(`${name ?? ''} ${person ?? ''}`) };
}

const byId = compiled((db, { id }: { id: string }) =>
  db.selectFrom('chats').selectAll().where('id', '=', id),
);

const byKey = compiled((db, { bot, channel, key }: ChatKey) =>
  db
    .selectFrom('chats')
    .selectAll()
    .where('bot', '=', bot)
    .where('channel', '=', channel)
    .where('key', '=', key),
);

export async function findChat(db: Database, ref: ChatId | ChatKey): Promise<ChatRow | undefined> {
  const [chat] = await ('id' in ref ? byId(db, ref) : byKey(db, ref));
  return chat?.bot === ref.bot ? chat : undefined;
}

export async function requireChat(db: Database, ref: ChatId | ChatKey): Promise<ChatRow> {
  const chat = await findChat(db, ref);
  if (!chat) throw unknownChat();
  return chat;
}

type Opening = ChatKey & Identity & Pick<ChatRow, 'id' | 'address' | 'queued' | 'created' | 'state'>;

const open = compiled((db, values: Opening) => {
  const { id, bot, channel, key, person, name, search, address, queued, created, state } = values;
  return db
    .insertInto('chats')
    .values({
      ...{ id, bot, channel, key, person, name, search, address, queued, created },
      ...{ status: 'bot', applied: 0, updated: created, state },
    })
    .onConflict((conflict) =>
      conflict.columns(['bot', 'channel', 'key']).doUpdateSet(({ eb, fn, ref }) => ({
        queued: eb('chats.queued', '+', ref('excluded.queued')),
        name: fn.coalesce('excluded.name', 'chats.name'),
        search: eb
          .case()
          .when('excluded.name', 'is', null)
          .then(ref('chats.search'))
          .else(ref('excluded.search'))
          .end(),
        address: fn.coalesce('excluded.address', 'chats.address'),
      })),
    )
    .returningAll();
});

/** Makes the chat if it is new, and hands out `positions` more places in its queue. */
export async function openChat(db: Database, opening: ChatOpening, positions = 0): Promise<ChatRow[]> {
  return open(db, {
    id: randomUUID(),
    ...opening,
    ...identity(opening.person, opening.name),
    address: opening.address === undefined ? null : JSON.stringify(opening.address),
    queued: positions,
    state: JSON.stringify(opening.state ?? { user: opening.user }),
    created: new Date().toISOString(),
  });
}

const advancing = (db: Database) =>
  db
    .updateTable('chats')
    .set((eb) => ({ queued: eb('queued', '+', 1) }))
    .returningAll();

const advanceById = compiled((db, { bot, id }: ChatId) =>
  advancing(db).where('id', '=', id).where('bot', '=', bot),
);

const advanceByKey = compiled((db, { bot, channel, key }: ChatKey) =>
  advancing(db).where('bot', '=', bot).where('channel', '=', channel).where('key', '=', key),
);

/** Hands out the chat's next position as its `queued`. The row stays locked, which orders racing processes. */
export function takePosition(transaction: Database, ref: ChatRef): Promise<ChatRow[]> {
  if ('id' in ref) return advanceById(transaction, ref);
  return 'mustExist' in ref ? advanceByKey(transaction, ref) : openChat(transaction, ref, 1);
}
