import { z } from 'zod';
import { log } from '../../../base/log/log';

/** A list in which an item of a shape that is not known costs only that item. */
export function each<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z
    .array(z.unknown())
    .catch([])
    .transform((items) => items.flatMap((one) => readOrSkip(item, one) ?? []));
}

export function readOrSkip<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
): z.output<Schema> | undefined {
  const { data, error } = schema.safeParse(value);
  if (error)
    log.warn('A platform sent an event that could not be read.', { at: error.issues[0]?.path.join('.') });
  return data;
}

/** Platforms spell ids as numbers in some places and as text in others. */
export const idSchema = z.union([z.string().min(1).max(300), z.number()]).transform(String);
