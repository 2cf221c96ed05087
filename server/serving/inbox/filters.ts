import type { Filters } from '@repartee/shared/inbox/filters';
import { termsOf } from '@repartee/shared/inbox/search';
import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely';
import type { Database, Tables } from '../../base/database/schema';
import { isUnsent } from '../../base/database/tables/channels';

type Condition = Expression<SqlBool>;

const DAY_MS = 86_400_000;
const eb = expressionBuilder<Tables, 'chats' | 'chat_entries'>();

/** Whether the platform refused one of an entry's replies for good. */
export const isUndelivered: Condition = sql`(chat_entries.chat, chat_entries.position) in (select chat, position from channel_outbox where ${isUnsent} and status = 'failed')`;

/** Both sides are `searchKey`s, so the databases' different rules for case have no say. */
export function contains(
  column: `${'chats' | 'chat_entries' | 'form_runs'}.search`,
  term: string,
): Condition {
  return sql`${sql.ref(column)} like ${`%${term.replace(/[!%_]/g, '!$&')}%`} escape '!'`;
}

export function boundsOf({ from, to }: Pick<Filters, 'from' | 'to'>): { start?: string; end?: string } {
  const isoOf = (text: string, ahead = 0) =>
    new Date(Math.min(Date.parse(text) + ahead, Date.UTC(9999, 11, 31))).toISOString();
  return { start: from && isoOf(from), end: to && isoOf(to, to.includes('T') ? 0 : DAY_MS) };
}

/** What the filters ask of one entry, apart from its time. */
export function entryConditions(filters: Filters): Condition[] {
  const { release, intent, answer, rating, missed, error, nobody_came, undelivered } = filters;
  const conditions = [
    release && eb('chat_entries.release', '=', Number(release)),
    intent && eb('chat_entries.intent', '=', intent),
    answer && eb('chat_entries.answer', '=', answer),
    rating && eb('chat_entries.rating', '=', rating),
    missed && eb('chat_entries.missed', '=', 1),
    error && eb('chat_entries.error', 'is not', null),
    nobody_came && eb('chat_entries.nobody_came', '=', 1),
    undelivered && isUndelivered,
  ];
  return conditions.flatMap((condition) => condition || []);
}

export function timeConditions(filters: Filters): Condition[] {
  const { start, end } = boundsOf(filters);
  return [start && eb('chat_entries.time', '>=', start), end && eb('chat_entries.time', '<', end)].flatMap(
    (condition) => condition || [],
  );
}

function hasEntry(conditions: Condition[]): Condition {
  return eb.exists(
    eb
      .selectFrom('chat_entries')
      .select(sql.lit(1).as('found'))
      .whereRef('chat_entries.chat', '=', 'chats.id')
      .where(eb.and(conditions)),
  );
}

/** The visitor has written, or the site has written to them. */
const hasBegun = eb.or([
  eb('chats.last_heard', 'is not', null),
  hasEntry([eb('chat_entries.kind', 'in', ['event', 'send'])]),
]);

/** The bot's conversations that pass the filters. One that has had only its welcome never does. */
export function matchingChats(db: Database, bot: string, filters: Filters) {
  const { status, channel, person, q } = filters;
  const { end } = boundsOf(filters);
  const ofEntry = [...entryConditions(filters), ...timeConditions(filters)];
  const conditions = [
    status && eb('chats.status', '=', status),
    // Spelled out, or SQLite would not use the index that holds only these.
    status && status !== 'bot' && eb('chats.status', '<>', sql.lit('bot' as const)),
    channel && eb('chats.channel', '=', channel),
    person && eb('chats.person', '=', person),
    end && eb('chats.created', '<', end),
    ofEntry.length > 0 && hasEntry(ofEntry),
    ...termsOf(q).map((term) =>
      eb.or([contains('chats.search', term), hasEntry([contains('chat_entries.search', term)])]),
    ),
  ];
  return db
    .selectFrom('chats')
    .where('chats.bot', '=', bot)
    .where(hasBegun)
    .where(eb.and(conditions.flatMap((condition) => condition || [])));
}
