import { readTable, type Table, type TableOptions, writeCsv } from '@repartee/shared/files/table';
import { readWorkbook } from './office/workbook';

/** The first sheet of an XLSX file that has cells, read as the same sheet saved as CSV would be. */
export async function readSpreadsheet(
  bytes: Uint8Array,
  fileName: string,
  options?: TableOptions,
): Promise<Table> {
  const [sheet, ...others] = (await readWorkbook(bytes, 'plain')).sheets.filter(
    ({ rows }) => rows.length > 0,
  );
  const rows = sheet?.rows.filter((row) => row.length > 0) ?? [];
  const places = Array.from(
    { length: rows.reduce((widest, row) => Math.max(widest, row.length), 0) },
    (_, at) => String(at),
  );
  // The header of numbers gives way to a line that settles the separator.
  const csv = writeCsv(
    places,
    rows.map((row) => Object.fromEntries(row.entries())),
  ).replace(/^[^\r]*/, 'sep=,');
  const table = readTable(csv, fileName, options);
  if (others.length > 0) table.warnings.push(`Only the first sheet, "${sheet?.name}", was read.`);
  return table;
}
