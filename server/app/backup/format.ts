import { z } from 'zod';

/** A backup is JSON lines in gzip: a head, then each table with its rows, then a tail. */
export const FORMAT = 1;

const headSchema = z.object({
  repartee_backup: z.int().positive(),
  version: z.string(),
  created: z.string(),
  migrations: z.array(z.string()),
});

/** In the order of the table's `columns`. Bytes are in Base64. */
const rowSchema = z.array(z.union([z.string(), z.number(), z.null()]));
const tableSchema = z.object({ table: z.string(), columns: z.array(z.string()) });
const tailSchema = z.object({ rows: z.record(z.string(), z.int()) });

export const lineSchema = z.union([rowSchema, tableSchema, tailSchema, headSchema]);

export type BackupLine = z.output<typeof lineSchema>;
export type BackupRow = z.output<typeof rowSchema>;
/** How many rows each table has. */
export type Counts = z.output<typeof tailSchema>['rows'];
