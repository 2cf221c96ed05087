import { termsOf } from '@repartee/shared/inbox/search';
import { AT_CONFIRM, type ResultFilters } from '@repartee/shared/results/filters';
import type { ResultRow } from '@repartee/shared/results/rows';
import { expressionBuilder } from 'kysely';
import type { Database, Tables } from '../../base/database/schema';
import { boundsOf, contains } from '../inbox/filters';

const eb = expressionBuilder<Tables, 'form_runs'>();

/** The filters of the API, and the conversations of one person. */
export type Selection = ResultFilters & { chats?: string[] };

export function matchingRuns(db: Database, bot: string, selection: Selection) {
  const { form, status, field, q, chats } = selection;
  const { start, end } = boundsOf(selection);
  const conditions = [
    form && eb('form_runs.form', '=', form),
    status && eb('form_runs.status', '=', status),
    field && eb('form_runs.status', '<>', 'completed'),
    field && (field === AT_CONFIRM ? eb('form_runs.field', 'is', null) : eb('form_runs.field', '=', field)),
    start && eb('form_runs.started', '>=', start),
    end && eb('form_runs.started', '<', end),
    chats && eb('form_runs.chat', 'in', chats),
    ...termsOf(q).map((term) => contains('form_runs.search', term)),
  ];
  return db
    .selectFrom('form_runs')
    .where('form_runs.bot', '=', bot)
    .where(eb.and(conditions.flatMap((condition) => condition || [])));
}

interface Paging {
  order: 'asc' | 'desc';
  size: number;
  /** The `next` of the page before. */
  after?: string;
}

export async function pageOfRows(
  db: Database,
  bot: string,
  selection: Selection,
  { order, size, after }: Paging,
): Promise<{ rows: ResultRow[]; next: string | null }> {
  const [time = '', id = ''] = after?.split('~') ?? [];
  const found = await matchingRuns(db, bot, selection)
    .innerJoin('chats', 'chats.id', 'form_runs.chat')
    .select(['form_runs.id', 'form', 'form_runs.status', 'field', 'answers', 'started', 'form_runs.updated'])
    .select(['chat as conversation', 'position', 'channel', 'person', 'release'])
    .$if(after !== undefined, (query) =>
      query.where(({ eb, refTuple, tuple }) =>
        eb(refTuple('started', 'form_runs.id'), order === 'asc' ? '>' : '<', tuple(time, id)),
      ),
    )
    .orderBy('started', order)
    .orderBy('form_runs.id', order)
    .limit(size + 1)
    .execute();
  const rows = found
    .slice(0, size)
    .map(({ answers, ...row }): ResultRow => ({ ...row, ...JSON.parse(answers) }));
  const last = found.length > size ? rows.at(-1) : undefined;
  return { rows, next: last ? `${last.started}~${last.id}` : null };
}
