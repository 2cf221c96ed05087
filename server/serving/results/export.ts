import { csvLines, writeCsv } from '@repartee/shared/files/table';
import type { JsonObject } from '@repartee/shared/json';
import type { ResultRow } from '@repartee/shared/results/rows';
import { valueText } from '@repartee/shared/results/value-text';
import type { Database } from '../../base/database/schema';
import { pageOfRows, type Selection } from './rows';
import { fieldsByForm } from './summary';

const BATCH = 200;
const BEFORE_FIELDS = ['form', 'status', 'stopped_at', 'failure', 'started', 'updated'];
const AFTER_FIELDS = ['channel', 'person', 'conversation'];

/** Oldest first, so that a later export adds to the end of an earlier one. */
export async function* batchesOf(
  db: Database,
  bot: string,
  selection: Selection,
): AsyncGenerator<ResultRow[]> {
  let after: string | undefined;
  do {
    const { rows, next } = await pageOfRows(db, bot, selection, { order: 'asc', size: BATCH, after });
    if (rows.length > 0) yield rows;
    after = next ?? undefined;
  } while (after);
}

function columnOf(field: string): string {
  return [...BEFORE_FIELDS, ...AFTER_FIELDS].includes(field) ? `values.${field}` : field;
}

function cellsOf({ values, field, ...row }: ResultRow): JsonObject {
  // A number stays one, or a negative one would be guarded as if it were a formula.
  const cells = Object.entries(values).map(([name, value]) => [
    columnOf(name),
    typeof value === 'number' ? value : valueText(value),
  ]);
  return { ...row, stopped_at: field, ...Object.fromEntries(cells) };
}

async function* exportCsv(db: Database, bot: string, selection: Selection): AsyncGenerator<string> {
  const forms = await fieldsByForm(db, bot);
  const fields = selection.form ? (forms.get(selection.form) ?? []) : [...forms.values()].flat();
  const columns = [...BEFORE_FIELDS, ...new Set(fields.map(({ name }) => columnOf(name))), ...AFTER_FIELDS];
  yield writeCsv(columns, []);
  for await (const rows of batchesOf(db, bot, selection)) yield csvLines(columns, rows.map(cellsOf));
}

async function* exportJson(db: Database, bot: string, selection: Selection): AsyncGenerator<string> {
  let separator = '';
  yield '{"rows":[';
  for await (const rows of batchesOf(db, bot, selection)) {
    yield separator + JSON.stringify(rows).slice(1, -1);
    separator = ',';
  }
  yield ']}\n';
}

/** Each gives a file in pieces, so that one of any size needs little memory. */
export const exporters = { csv: exportCsv, json: exportJson };
