import { type ValuePath, writePath } from '../bot/conditions/rules';
import type { ResponseFields } from '../bot/schema/model-fields';
import { isRecord, type Json } from '../json';

const MOST_FIELDS = 60;
const DEEPEST = 5;

function typeOf(value: Json): ResponseFields[string] {
  if (Array.isArray(value)) return 'list';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'yes_no';
  if (typeof value !== 'string') return 'unknown';
  if (/^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(value)) return 'datetime';
  return /^\d{4}-\d\d-\d\d$/.test(value) ? 'date' : 'text';
}

/** The names and types of a response's fields, shallowest first. Its values may be private, and are not kept. */
export function responseFieldsOf(response: Json): ResponseFields {
  const fields: [string, ResponseFields[string]][] = [];
  const waiting: [ValuePath, Json][] = [[[''], response]];
  for (const [path, value] of waiting) {
    if (fields.length === MOST_FIELDS) break;
    if (path.length > 1 && !isRecord(value)) fields.push([writePath(path).replace(/^\./, ''), typeOf(value)]);
    if (path.length > DEEPEST || typeof value !== 'object' || value === null) continue;
    // The first item of a list stands for them all.
    const inner = Array.isArray(value) ? value.slice(0, 1).entries() : Object.entries(value);
    for (const [key, item] of inner) waiting.push([[...path, key], item]);
  }
  return Object.fromEntries(fields);
}
