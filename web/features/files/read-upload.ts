import { writeCsv } from '@repartee/shared/files/table';
import type { JsonObject } from '@repartee/shared/json';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { toast } from '../../kit/ui/toast';

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

/** A table's file. The server reads a spreadsheet, which then goes on as the CSV of its first sheet. */
export async function readUpload(file: File): Promise<Upload> {
  if (!/\.xlsx$/i.test(file.name))
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  const init = { body: file, headers: { 'Content-Type': 'application/octet-stream' } };
  const { table } = await unwrap(api.promptRuns.tables.read.$post({ query: { name: file.name } }, { init }));
  for (const warning of table.warnings) toast(warning, { tone: 'warn' });
  const csv = writeCsv(table.columns, table.rows as JsonObject[]);
  return { name: file.name.replace(/xlsx$/i, 'csv'), bytes: new TextEncoder().encode(csv) };
}
