import { z } from 'zod';
import { field } from '../schema/fields';

/** How an action picks the rows of a table. */
export const rowFields = (advanced?: boolean) => ({
  where: field
    .labelled('Keep rows where', z.union([z.string(), field.values('Columns equal')]), {
      widget: 'expression',
      placeholder: 'row.price < 50',
      isCondition: true,
    })
    .optional(),
  sort: field
    .oneOrMany('Sort by', z.string(), { help: 'Columns. A leading minus sorts from high to low.', advanced })
    .optional(),
  limit: field.numeric('At most', { advanced }).optional(),
});
