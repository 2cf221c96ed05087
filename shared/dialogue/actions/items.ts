import { ReparteeError } from '../../errors';
import { isRecord, type Json } from '../../json';
import type { Frame } from '../frame';

/** One frame for each item of a list, with the item under `name` and its position in `loop`. */
export function framesFor(frame: Frame, list: string | unknown[], name: string): Frame[] {
  return framesOfItems(frame, itemsOf(frame, list), name);
}

export function itemsOf(frame: Frame, list: string | unknown[]): Json[] {
  return asItems(typeof list === 'string' ? frame.evaluate(list) : frame.value(list), list);
}

export function framesOfItems(frame: Frame, items: readonly Json[], name: string): Frame[] {
  const { length } = items;
  return items.map((item, index) =>
    frame.withLocals({
      [name]: item,
      loop: { index: index + 1, index0: index, first: index === 0, last: index === length - 1, length },
    }),
  );
}

function asItems(value: Json, source: unknown): Json[] {
  if (value === null || Array.isArray(value)) return value ?? [];
  if (isRecord(value)) return Object.entries(value).map(([key, item]) => ({ key, value: item }));
  throw new ReparteeError(
    'not_a_list',
    `"${source}" should be a list, but is ${JSON.stringify(value).slice(0, 60)}.`,
  );
}
