import { z } from 'zod';
import { filtersSchema, MAX_SEARCH_LENGTH } from '../inbox/filters';

export const runStatuses = ['completed', 'open', 'cancelled'] as const;

/** Stands for the read-back where a field is named. No variable can have this name. */
export const AT_CONFIRM = '(confirm)';

/** A run belongs to the period in which it started. */
export const periodSchema = filtersSchema.pick({ from: true, to: true });

/** As they stand in a URL. */
export const resultFiltersSchema = periodSchema
  .extend({
    form: z.string(),
    status: z.enum(runStatuses),
    field: z.string().describe(`The field at which an unfinished run stopped, or ${AT_CONFIRM}.`),
    q: z.string().max(MAX_SEARCH_LENGTH).describe('Words and "quoted phrases", in the values.'),
  })
  .partial();

export type ResultFilters = z.output<typeof resultFiltersSchema>;
