import { writeCsv } from '../../files/table';
import type { JsonObject } from '../../json';
import { messagesAsText } from '../../prompts/messages';
import { faultsOf, hasFailure, type Run, titleOf, verdictOf } from './run';

export function runAsCsv(run: Run, { failuresOnly = false } = {}): string {
  const records = run.rows.map((row, index): JsonObject => {
    const parts = run.columns.flatMap((column, position) => {
      const cell = run.cells[index]?.[position];
      const values = {
        output: cell && (cell.output ?? messagesAsText(cell.messages)),
        verdict: cell ? verdictOf(cell) : 'not run',
        reasons:
          cell &&
          [
            ...faultsOf(cell).map(({ reason }) => reason),
            ...(cell.skipped ?? []).map((check) => `skipped: ${check}`),
          ].join('\n'),
        ms: cell?.ms,
        cost: cell?.cost,
      };
      return Object.entries(values).map(([key, value]) => [`${titleOf(column, run)} ${key}`, value ?? null]);
    });
    return { ...row, ...Object.fromEntries(parts) };
  });
  return writeCsv(
    [...new Set([...run.fields, ...Object.keys(records[0] ?? {})])],
    records.filter((_, index) => !failuresOnly || hasFailure(run.cells[index] ?? [])),
  );
}
