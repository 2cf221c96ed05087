import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { nodeData } from '../../files/yaml-data';
import { isRecord } from '../../json';
import { pairOf } from './source';

/** A new node in the house style: a trigger and its keys on one line, everything else in blocks. */
export function createNode(document: Document, value: unknown, key?: string | number): Node {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  if (key === 'when' && isMap(node)) node.flow = true;
  visit(node, {
    Pair(_, pair) {
      if (isScalar(pair.key) && pair.key.value === 'when' && isMap(pair.value)) pair.value.flow = true;
    },
  });
  return node;
}

/** An empty collection can only be written in brackets; its first item lets it be a block. */
export function openUp(collection: YAMLMap | YAMLSeq): void {
  if (collection.items.length === 0) collection.flow = false;
}

function holds(document: Document, node: unknown, value: unknown): boolean {
  if (isScalar(node))
    return (
      node.value === value || (typeof node.value !== 'string' && node.source === value && node.value !== null)
    );
  return isNode(node) && JSON.stringify(nodeData(node, document)) === JSON.stringify(value);
}

/** A node for `value` that reuses all it can of `node`, so that comments and spellings stay. */
export function reconcile(document: Document, node: unknown, value: unknown, key?: string | number): Node {
  if (isNode(node) && JSON.stringify(nodeData(node, document)) === JSON.stringify(value)) return node;
  if (isMap(node) && isRecord(value)) return reconcileMap(document, node, value);
  if (isSeq(node) && Array.isArray(value)) return reconcileList(document, node, value);
  const fresh = createNode(document, value, key);
  if (!isNode(node)) return fresh;
  if (isScalar(node) && isScalar(fresh) && typeof node.value === 'string' && typeof value === 'string') {
    // Quotes that were needed for the old text are not kept for a text of several lines.
    if (node.value !== '' && node.value.includes('\n') === value.includes('\n')) fresh.type = node.type;
  }
  if (!isCollection(fresh) || isCollection(node)) fresh.comment = node.comment;
  else fresh.commentBefore = node.comment;
  fresh.commentBefore ??= node.commentBefore;
  fresh.spaceBefore = node.spaceBefore;
  if ('anchor' in node && (isScalar(fresh) || isCollection(fresh))) fresh.anchor = node.anchor;
  return fresh;
}

/** Inside a larger value, the text "007" is what the reader made of a plain 007, and no change. */
function reconcileInner(document: Document, node: unknown, value: unknown, key?: string | number): Node {
  return isNode(node) && holds(document, node, value) ? node : reconcile(document, node, value, key);
}

export function setKey(
  document: Document,
  map: YAMLMap,
  key: string,
  value: unknown,
  merge = reconcile,
): void {
  const pair = pairOf(map, key);
  if (pair) pair.value = merge(document, pair.value, value, key);
  else {
    openUp(map);
    map.items.push(document.createPair(key, createNode(document, value, key)));
  }
}

function reconcileMap(document: Document, map: YAMLMap, value: Record<string, unknown>): YAMLMap {
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  for (const [key, item] of entries) setKey(document, map, key, item, reconcileInner);
  const wanted = entries.map(([key]) => pairOf(map, key));
  // When keys come and go together, one was probably renamed, and the order given is the one meant.
  map.items = wanted.length === map.items.length ? map.items : wanted.filter((pair) => pair !== undefined);
  return map;
}

function reconcileList(document: Document, list: YAMLSeq, values: unknown[]): YAMLSeq {
  const printed = (value: unknown) => JSON.stringify(value);
  const unchanged = new Map<string, unknown[]>();
  for (const item of list.items) {
    const text = printed(isNode(item) ? nodeData(item, document) : item);
    unchanged.set(text, [...(unchanged.get(text) ?? []), item]);
  }
  const kept = values.map((value) => unchanged.get(printed(value))?.shift());
  const taken = new Set(kept);
  const spare = list.items.filter((item) => !taken.has(item));
  openUp(list);
  list.items = values.map((value, index) => kept[index] ?? reconcileInner(document, spare.shift(), value));
  return list;
}
