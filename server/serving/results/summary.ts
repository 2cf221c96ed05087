import { groupBy } from '@repartee/shared/group-by';
import type { FormSummary, ResultField } from '@repartee/shared/results/rows';
import type { Database } from '../../base/database/schema';
import { matchingRuns, type Selection } from './rows';

/** The fields of each form that has results, with the form that was used last first. */
export async function fieldsByForm(db: Database, bot: string): Promise<Map<string, ResultField[]>> {
  const versions = await matchingRuns(db, bot, {})
    .select(({ fn }) => ['form', 'fields', fn.max('started').as('latest')])
    .groupBy(['form', 'fields'])
    .orderBy('latest', 'desc')
    .execute();
  const forms = new Map<string, ResultField[]>();
  for (const { form, fields } of versions) {
    const newer = forms.get(form) ?? [];
    const own: ResultField[] = JSON.parse(fields);
    forms.set(form, [...newer, ...own.filter(({ name }) => !newer.some((field) => field.name === name))]);
  }
  return forms;
}

/** Every form that has results, with the counts of those that are selected. */
export async function summarise(db: Database, bot: string, selection: Selection): Promise<FormSummary[]> {
  const groups = await matchingRuns(db, bot, selection)
    .select(({ fn }) => ['form', 'status', 'field', fn.countAll<number>().as('count')])
    .groupBy(['form', 'status', 'field'])
    .execute();
  const total = (some: typeof groups) => some.reduce((sum, { count }) => sum + count, 0);
  return [...(await fieldsByForm(db, bot))].map(([form, fields]) => {
    const own = groups.filter((group) => group.form === form);
    const having = (status: string) => own.filter((group) => group.status === status);
    const [open, cancelled] = [having('open'), having('cancelled')];
    return {
      form,
      fields,
      counts: { completed: total(having('completed')), open: total(open), cancelled: total(cancelled) },
      stopped: [...groupBy([...open, ...cancelled], ({ field }) => field ?? '').values()]
        .map((some) => ({ field: some[0].field, count: total(some) }))
        .sort((a, b) => b.count - a.count),
    };
  });
}
