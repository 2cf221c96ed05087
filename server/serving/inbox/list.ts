import type { ChatStatus } from '@repartee/shared/dialogue/handoff';
import { ReparteeError } from '@repartee/shared/errors';
import type { Filters } from '@repartee/shared/inbox/filters';
import { excerptOf, matchesIn, termsOf } from '@repartee/shared/inbox/search';
import { sql } from 'kysely';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { readEntry } from '../queue/entry';
import { contains, entryConditions, isUndelivered, matchingChats, timeConditions } from './filters';
import { type Message, messagesIn } from './messages';
import { type Summary, summaryOf } from './summary';

export type Mark = 'missed' | 'thumbs_down' | 'error' | 'nobody_came' | 'undelivered';

interface Listed extends Summary {
  /** The last message, or the last that the search or the filters found. */
  preview: Message | null;
  /** The position of the entry that was found. */
  found: number | null;
  marks: Mark[];
}

export interface Page {
  conversations: Listed[];
  /** What to send as `after` for the next page. */
  next: string | null;
}

const PAGE_SIZE = 30;
const ORDER: ChatStatus[] = ['waiting', 'human', 'bot'];

/** Those that wait come first, by whose time runs out soonest; then those with a person, then the rest, newest first. */
export async function listConversations(
  db: Database,
  bot: string,
  filters: Filters,
  after?: string,
): Promise<Page> {
  const [lastStatus, lastTime, lastId] = after?.split('~') ?? [];
  const first = after ? ORDER.indexOf(lastStatus as ChatStatus) : 0;
  if (first < 0 || (after && !lastId))
    throw new ReparteeError('invalid_request', '"after" should be the "next" of an earlier page.');

  const chats: (ChatRow & { time: string })[] = [];
  for (const status of ORDER.slice(first)) {
    if (chats.length > PAGE_SIZE || (filters.status ?? status) !== status) continue;
    const [time, direction, beyond] =
      status === 'waiting'
        ? ([sql<string>`coalesce(due, updated)`, 'asc', sql`>`] as const)
        : ([sql<string>`updated`, 'desc', sql`<`] as const);
    const rows = await matchingChats(db, bot, { ...filters, status })
      .selectAll()
      .select(time.as('time'))
      .$if(status === lastStatus, (query) =>
        query.where(sql<boolean>`(${time}, id) ${beyond} (${lastTime}, ${lastId})`),
      )
      .orderBy(time, direction)
      .orderBy('id', direction)
      .limit(PAGE_SIZE + 1 - chats.length)
      .execute();
    chats.push(...rows);
  }

  const shown = chats.slice(0, PAGE_SIZE);
  const last = chats.length > PAGE_SIZE ? shown.at(-1) : undefined;
  const marks = await marksOf(
    db,
    shown.map(({ id }) => id),
  );
  const conversations: Listed[] = [];
  for (const chat of shown)
    conversations.push({
      ...summaryOf(chat),
      ...(await previewOf(db, chat.id, filters)),
      marks: marks.get(chat.id) ?? [],
    });
  return { conversations, next: last ? [last.status, last.time, last.id].join('~') : null };
}

export async function countWaiting(db: Database, bot: string): Promise<number> {
  const { count } = await matchingChats(db, bot, { status: 'waiting' })
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .executeTakeFirstOrThrow();
  return count;
}

async function previewOf(
  db: Database,
  chat: string,
  filters: Filters,
): Promise<Pick<Listed, 'preview' | 'found'>> {
  const terms = termsOf(filters.q);
  const latest = db
    .selectFrom('chat_entries')
    .select(['position', 'kind', 'body'])
    .where('chat', '=', chat)
    .orderBy('position', 'desc')
    .limit(1);
  const asked = entryConditions(filters);
  const match =
    asked.length + terms.length > 0
      ? await latest
          .where((eb) =>
            asked.length > 0
              ? eb.and([...asked, ...timeConditions(filters)])
              : eb.or(terms.map((term) => contains('chat_entries.search', term))),
          )
          .executeTakeFirst()
      : undefined;
  const row = match ?? (await latest.where('search', '!=', '').executeTakeFirst());
  const messages = row ? messagesIn(readEntry(row)) : [];
  // What the visitor asked tells conversations apart better than what the bot answered.
  const message = messages.find(({ text }) => matchesIn(text, terms).length > 0) ?? messages[0];
  return {
    preview: message ? { ...message, text: excerptOf(message.text, terms) } : null,
    found: match?.position ?? null,
  };
}

async function marksOf(db: Database, chats: string[]): Promise<Map<string, Mark[]>> {
  const rows = await db
    .selectFrom('chat_entries')
    .select((eb) => [
      'chat',
      eb.fn.max<number>('missed').as('missed'),
      sql<number>`count(case when rating = 'down' then 1 end)`.as('thumbs_down'),
      eb.fn.count<number>('error').as('error'),
      eb.fn.max<number>('nobody_came').as('nobody_came'),
      sql<number>`count(case when ${isUndelivered} then 1 end)`.as('undelivered'),
    ])
    .where('chat', 'in', chats)
    .groupBy('chat')
    .execute();
  return new Map(
    rows.map(({ chat, ...counts }) => [
      chat,
      Object.entries(counts).flatMap(([mark, count]) => (count > 0 ? [mark as Mark] : [])),
    ]),
  );
}
