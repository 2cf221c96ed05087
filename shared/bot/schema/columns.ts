import { z } from 'zod';
import { columnKindNames } from '../../files/cells/kinds';

/** datasets/<table>.columns.yaml: the kinds that were chosen for a table's columns. */
export const columnsSchema = z.record(z.string(), z.enum(columnKindNames));
