import { z } from 'zod';
import { isRecord } from '../../json';
import { valueAt } from '../path';
import type { Shape } from '../schema/shape';
import { walk } from '../walk';
import type { YamlSource } from '../yaml/source';

/**
 * The data as its author meant it: `keyword: 007` is the text "007", and a key with nothing after it is
 * absent or empty.
 */
export function tidy(source: YamlSource, shape: Shape): unknown {
  const data = source.data ?? {};
  for (const visit of walk(shape, data)) {
    const { value, path } = visit;
    const key = path.at(-1);
    const isSpelled =
      visit.shape.type === 'text' && (typeof value === 'number' || typeof value === 'boolean');
    if (key === undefined || !(isSpelled || value === null)) continue;
    // Null says something there: `intent: null` expects no intent.
    const { type, schema } = visit.parent?.shape.type === 'union' ? visit.parent.shape : visit.shape;
    if (value === null && (type === 'text' || type === 'union') && z.safeParse(schema, null).success)
      continue;
    const holder = valueAt(data, path.slice(0, -1)) as object;
    if (isSpelled) Reflect.set(holder, key, source.spellingOf(path) ?? String(value));
    else if (visit.shape.optional && isRecord(holder)) Reflect.deleteProperty(holder, key);
    else if (visit.shape.type === 'list') Reflect.set(holder, key, []);
    else if (visit.shape.type === 'object' || visit.shape.type === 'record') Reflect.set(holder, key, {});
  }
  return data;
}
