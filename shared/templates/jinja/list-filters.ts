import { spend, spendText } from '../budget';
import { asFigure, byFigure, type Cells, inOneUnit } from '../cell-values';
import { fail } from '../error';
import type { Filter } from '../program';
import { member, memberAt, slice } from '../python/access';
import { type KeyOf, pairs, sorted, total, unique } from '../python/collections';
import { describe, integer, items, joinText, length, str, truthy } from '../python/convert';
import { equals } from '../python/operators';
import { Dict, Missing, signature, tuple, type Value } from '../python/values';

/** Reads `attribute` of each item, in lower case unless case matters. */
export function keyBy(attribute: Value, caseSensitive: Value = true, otherwise: Value = null): KeyOf {
  return (item) => {
    const found = attribute === null ? item : memberAt(item, attribute);
    const key = found instanceof Missing && otherwise !== null ? otherwise : found;
    if (typeof key !== 'string' || truthy(caseSensitive)) return key;
    spendText(key.length);
    return key.toLowerCase();
  };
}

function itemAt(list: Value, index: number): Value {
  return member(Array.isArray(list) ? list : items(list), index);
}

function withCells(parameters: string, body: (cells: Cells | undefined, ...args: Value[]) => Value): Filter {
  return (args, keywords, { cells }) =>
    signature(parameters, (...bound) => body(cells, ...bound))(args, keywords);
}

function extreme(reverse: boolean): Filter {
  return withCells(
    'value case_sensitive? attribute?',
    (cells, list, caseSensitive = false, attribute = null) =>
      itemAt(sorted(list, byFigure(list, keyBy(attribute, caseSensitive), cells), reverse), 0),
  );
}

function entriesOf(value: Value): Value[] {
  if (value instanceof Missing) return [];
  return value instanceof Dict ? pairs(value) : fail(`Expected a mapping, but got ${describe(value)}.`);
}

const sort = withCells(
  'value reverse? case_sensitive? attribute?',
  (cells, list, reverse = false, caseSensitive = false, attribute = null) => {
    const keys = (typeof attribute === 'string' ? attribute.split(',', 20) : [attribute]).map((each) =>
      byFigure(list, keyBy(each, caseSensitive), cells),
    );
    return sorted(list, (item) => keys.map((keyOf) => keyOf(item)), truthy(reverse));
  },
);

const groupby = signature(
  'value attribute default? case_sensitive?',
  (list, attribute, otherwise = null, caseSensitive = false) => {
    const keyOf = keyBy(attribute, caseSensitive, otherwise);
    const groups: Value[][] = [];
    for (const item of sorted(list, keyOf, false)) {
      const last = groups.at(-1);
      if (last && equals(keyOf(last[0] ?? null), keyOf(item))) last.push(item);
      else groups.push([item]);
    }
    const grouper = keyBy(attribute, true, otherwise);
    return groups.map((group) =>
      Object.assign(tuple([grouper(group[0] ?? null), group]), { names: ['grouper', 'list'] }),
    );
  },
);

function positive(value: Value): number {
  const count = integer(value) > 0 ? integer(value) : fail('The count must be at least 1.');
  spend(count);
  return count;
}

const batch = signature('value linecount fill_with?', (list, count, filler = null) => {
  const [all, size] = [items(list), positive(count)];
  return Array.from({ length: Math.ceil(all.length / size) }, (_, row) => {
    const found = all.slice(row * size, (row + 1) * size);
    return filler === null ? found : found.concat(Array<Value>(size - found.length).fill(filler));
  });
});

const columns = signature('value slices fill_with?', (list, count, filler = null) => {
  const [all, parts] = [items(list), positive(count)];
  const [size, longer] = [Math.floor(all.length / parts), all.length % parts];
  const startOf = (part: number): number => part * size + Math.min(part, longer);
  return Array.from({ length: parts }, (_, part) => {
    const found = all.slice(startOf(part), startOf(part + 1));
    return filler !== null && part >= longer ? [...found, filler] : found;
  });
});

const count = signature('value', length);

export const LIST_FILTERS: Record<string, Filter> = {
  length: count,
  count,
  list: signature('value', (list) => [...items(list)]),
  first: signature('value', (list) => itemAt(list, 0)),
  last: signature('value', (list) => itemAt(list, -1)),
  reverse: signature('value', (list) =>
    typeof list === 'string' ? slice(list, null, null, -1) : items(list).toReversed(),
  ),
  join: signature('value d? attribute?', (list, separator = '', attribute = null) =>
    joinText(items(list).map(keyBy(attribute)).map(str), str(separator)),
  ),
  sum: withCells('value attribute? start?', (cells, list, attribute = null, start = 0) => {
    const values = items(list).map(keyBy(attribute));
    const readable = inOneUnit(values, cells);
    return total(
      values.map((value) => asFigure(value, readable)),
      start,
    );
  }),
  min: extreme(false),
  max: extreme(true),
  unique: signature('value case_sensitive? attribute?', (list, caseSensitive = false, attribute = null) =>
    unique(list, keyBy(attribute, caseSensitive)),
  ),
  items: signature('value', entriesOf),
  dictsort: signature(
    'value case_sensitive? by? reverse?',
    (dict, caseSensitive = false, by = 'key', reverse = false) =>
      sorted(entriesOf(dict), keyBy(by === 'value' ? 1 : 0, caseSensitive), truthy(reverse)),
  ),
  attr: signature('value name', member),
  sort,
  groupby,
  batch,
  slice: columns,
};
