import type { Table } from '@repartee/shared/files/table';
import { decodeTable, type TableFileOptions } from '@repartee/shared/files/table-file';

/** A data set from a CSV, TSV, JSON, JSONL or XLSX file. */
export async function readDataset(
  name: string,
  bytes: Uint8Array,
  options: TableFileOptions = {},
): Promise<Table> {
  if (/\.xlsx$/i.test(name))
    return (await import('./spreadsheet-table')).readSpreadsheet(bytes, name, options);
  return decodeTable(bytes, name, options);
}
