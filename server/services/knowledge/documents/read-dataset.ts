import { decodeTable, type TableFileOptions } from '@repartee/shared/files/table-file';
import type { SheetOptions, SheetTable } from './spreadsheet-table';

export const isSpreadsheet = (name: string): boolean => /\.xlsx$/i.test(name);

/** A data set from a CSV, TSV, JSON, JSONL or XLSX file. */
export async function readDataset(
  name: string,
  bytes: Uint8Array,
  options: TableFileOptions & SheetOptions = {},
): Promise<SheetTable> {
  if (isSpreadsheet(name)) return (await import('./spreadsheet-table')).readSpreadsheet(bytes, name, options);
  return decodeTable(bytes, name, options);
}
