import type { Database } from '../../base/database/schema';

/**
 * An edit or a regeneration goes on in a copy of the chat, whose form would be a second row in Results.
 * So the family's earlier row of the same run goes, unless it had ended with other values.
 */
export async function dropRepeatedRuns(db: Database, chat: string, family: string): Promise<void> {
  const repeated = db
    .selectFrom('form_runs as latest')
    .innerJoin('form_runs as earlier', (join) =>
      join.onRef('earlier.run', '=', 'latest.run').onRef('earlier.form', '=', 'latest.form'),
    )
    .select('earlier.id')
    .where('latest.chat', '=', chat)
    .where('earlier.chat', '<>', chat)
    .where('earlier.chat', 'in', db.selectFrom('openai_answers').select('chat').where('family', '=', family))
    .where(({ eb, ref }) =>
      eb('earlier.status', '=', 'open').or(
        eb('earlier.answers', '=', ref('latest.answers')).and('earlier.status', '=', ref('latest.status')),
      ),
    );
  await db.deleteFrom('form_runs').where('id', 'in', repeated).execute();
}
