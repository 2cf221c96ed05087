import { randomUUID } from 'node:crypto';
import type { FormRun } from '@repartee/shared/dialogue/forms/report';
import { isRecord, type Json } from '@repartee/shared/json';
import { valueText } from '@repartee/shared/results/value-text';
import { searchKey } from '@repartee/shared/text/search-key';
import type { Database } from '../../base/database/schema';
import type { Entry } from './entry';

/** The titles of the options that were chosen, by field, where they differ from the stored values. */
function titlesOf({ fields, values }: FormRun): Record<string, string> {
  const titled = fields.flatMap(({ name, options }) => {
    const value = values[name] ?? null;
    if (!options || value === null) return [];
    const titleOf = (one: Json) =>
      options.find((option) => JSON.stringify(option.value) === JSON.stringify(one))?.title;
    const title =
      titleOf(value) ??
      [value]
        .flat()
        .map((one) => titleOf(one) ?? valueText(one))
        .join(', ');
    return title === valueText(value) ? [] : [[name, title]];
  });
  return Object.fromEntries(titled);
}

/** A file is found by its name, since its address is random. */
const wordsOf = (value: Json): string =>
  valueText(isRecord(value) && 'url' in value && value.name ? value.name : value);

/** Stores how a turn left a run of a form, in the turn's own transaction. */
export async function keepFormRun(transaction: Database, entry: Entry, run: FormRun): Promise<void> {
  const { chat, bot, time, position, release } = entry;
  const { form, status, field, values, failure } = run;
  const titles = titlesOf(run);
  const latest = {
    ...{ status, field, position, release, updated: time },
    search: searchKey([...Object.values(values), ...Object.values(titles)].map(wordsOf).join(' ')),
    fields: JSON.stringify(run.fields.map(({ name, label, type }) => ({ name, label, type }))),
    answers: JSON.stringify({ values, titles, failure }),
  };
  const same = transaction
    .selectFrom('form_runs')
    .select('id')
    .where('chat', '=', chat)
    .where('run', '=', run.id)
    .where('form', '=', form);
  // A chat's commits come one at a time, and a run that has ended is written over only when it is sent again.
  const earlier = run.isResent
    ? same.orderBy('position', 'desc').limit(1)
    : same.where('status', '=', 'open');
  const { numUpdatedRows } = await transaction
    .updateTable('form_runs')
    .set(latest)
    .where('id', 'in', earlier)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0) return;
  const first = { id: randomUUID(), chat, run: run.id, bot, form, started: time };
  await transaction
    .insertInto('form_runs')
    .values({ ...first, ...latest })
    .execute();
}
