import { writeCsv } from '@repartee/shared/files/table';
import type { JsonObject } from '@repartee/shared/json';
import { unwrap } from '../../browser/response';
import { api } from '../api/client';

export interface Upload {
  name: string;
  bytes: Uint8Array;
  /** Of a spreadsheet: the sheet that was read, all that could be, and what was left out. */
  sheet?: string;
  sheets?: string[];
  warnings?: string[];
}

/** A table's file. The server reads a spreadsheet, which then goes on as the CSV of one sheet. */
export async function readUpload(
  file: File,
  choice: { sheet?: string; expect?: string } = {},
): Promise<Upload> {
  if (!/\.xlsx$/i.test(file.name))
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  const init = { body: file, headers: { 'Content-Type': 'application/octet-stream' } };
  const query = { name: file.name, ...choice };
  const { table } = await unwrap(api.promptRuns.tables.read.$post({ query }, { init }));
  const { columns, rows, sheet, sheets, warnings } = table;
  const bytes = new TextEncoder().encode(writeCsv(columns, rows as JsonObject[]));
  return { name: file.name.replace(/xlsx$/i, 'csv'), bytes, sheet, sheets, warnings };
}
