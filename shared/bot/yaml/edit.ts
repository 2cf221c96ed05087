import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  YAMLMap,
  YAMLSeq,
} from 'yaml';
import { messageOf, ReparteeError } from '../../errors';
import { checkExpansion, nodeData } from '../../files/yaml-data';
import type { Path } from '../problem';
import { createNode, openUp, reconcile, setKey } from './nodes';
import { pairOf, withoutPasteMarks } from './source';
import { rewrite } from './style';

export type YamlEdit =
  /** Replaces or adds a value, making the maps and lists above it. Undefined deletes. */
  | { op: 'set'; path: Path; value: unknown }
  | { op: 'delete'; path: Path }
  /** The path ends in the position that the new item takes; past the end appends. */
  | { op: 'insert'; path: Path; value: unknown }
  /** Moves a list item with its comments. Both paths are read before the move, but for `to`'s last position. */
  | { op: 'move'; from: Path; to: Path }
  | { op: 'rename'; path: Path; key: string };

type Collection = YAMLMap | YAMLSeq;

/** Applies edits in order, keeping comments, key order, line endings and the spelling of untouched lines. */
export function editYaml(saved: string, edits: readonly YamlEdit[]): string {
  const text = withoutPasteMarks(saved);
  const document: Document = parseDocument(text, { logLevel: 'error' });
  const [fault] = document.errors;
  if (fault) {
    const line = fault.linePos?.[0].line ?? 1;
    throw new ReparteeError(
      'bad_yaml',
      `Mend the YAML at line ${line} first; until then it cannot be edited here.`,
    );
  }
  try {
    checkExpansion(document);
    return rewrite(text, document, () => {
      for (const edit of edits) apply(document, edit);
    });
  } catch (cause) {
    throw new ReparteeError('bad_edit', `This edit cannot be made: ${messageOf(cause)}`, { cause });
  }
}

function apply(document: Document, edit: YamlEdit): void {
  if (edit.op === 'move') move(document, edit.from, edit.to);
  else if (edit.op === 'rename') rename(document, edit.path, edit.key);
  else if (edit.op === 'insert')
    insert(holderOf(document, edit.path), edit.path, createNode(document, edit.value));
  else if (edit.op === 'set' && edit.value !== undefined) set(document, edit.path, edit.value);
  else remove(document, edit.path);
}

function childOf(collection: unknown, key: string | number): unknown {
  if (isSeq(collection)) return collection.items[Number(key)];
  return isMap(collection) ? pairOf(collection, key)?.value : undefined;
}

/** The collection that holds the last key of `path`, made if it is missing. */
function holderOf(document: Document, path: Path): Collection {
  const editable = (node: unknown, nextKey: string | number | undefined): Collection => {
    // An edit made through an alias is meant for this use of it only.
    const own = isAlias(node) ? createNode(document, nodeData(node, document)) : node;
    if (isMap(own) || isSeq(own)) return own;
    const made = typeof nextKey === 'number' ? new YAMLSeq() : new YAMLMap();
    if (isScalar(own)) made.commentBefore = own.commentBefore ?? own.comment;
    return made;
  };
  let holder = editable(document.contents, path[0]);
  document.contents = holder;
  for (const [depth, key] of path.slice(0, -1).entries()) {
    const child = editable(childOf(holder, key), path[depth + 1]);
    const pair = isMap(holder) ? pairOf(holder, key) : undefined;
    openUp(holder);
    if (pair) pair.value = child;
    else if (isMap(holder)) holder.items.push(document.createPair(String(key), child));
    else holder.items[Math.min(Number(key), holder.items.length)] = child;
    holder = child;
  }
  return holder;
}

function set(document: Document, path: Path, value: unknown): void {
  const key = path.at(-1);
  if (key === undefined) {
    document.contents = reconcile(document, document.contents, value);
    return;
  }
  const holder = holderOf(document, path);
  if (isMap(holder)) setKey(document, holder, String(key), value);
  else if (Number(key) < holder.items.length)
    holder.items[Number(key)] = reconcile(document, childOf(holder, key), value);
  else insert(holder, path, createNode(document, value));
}

function insert(holder: Collection, path: Path, item: unknown): void {
  if (!isSeq(holder)) throw new Error(`${path.slice(0, -1).join('.')} is not a list.`);
  openUp(holder);
  holder.items.splice(Number(path.at(-1)), 0, item);
}

function move(document: Document, from: Path, to: Path): void {
  const [source, target] = [holderOf(document, from), holderOf(document, to)];
  const [item] = isSeq(source) ? source.items.splice(Number(from.at(-1)), 1) : [];
  if (item === undefined) throw new Error(`there is no list item at ${from.join('.')}.`);
  insert(target, to, item);
}

function exists(document: Document, path: Path): boolean {
  const found = path.reduce<unknown>(
    (node, key) => childOf(isAlias(node) ? node.resolve(document) : node, key),
    document.contents,
  );
  return found !== undefined;
}

function remove(document: Document, path: Path): void {
  const key = path.at(-1);
  if (key === undefined || !exists(document, path)) return;
  const holder = holderOf(document, path);
  if (isSeq(holder)) holder.items.splice(Number(key), 1);
  else {
    const pair = pairOf(holder, key);
    // The library hangs a file's opening comment on its first key, but it is about the file.
    const opening =
      holder === document.contents && pair === holder.items[0] && isNode(pair?.key) && pair.key.commentBefore;
    if (opening) document.commentBefore = [document.commentBefore, opening].filter(Boolean).join('\n');
    holder.items = holder.items.filter((item) => item !== pair);
  }
}

function rename(document: Document, path: Path, key: string): void {
  const holder = holderOf(document, path);
  const pair = isMap(holder) ? pairOf(holder, path.at(-1) ?? '') : undefined;
  if (!isMap(holder) || !pair) throw new Error(`there is no key at ${path.join('.')}.`);
  if ((pairOf(holder, key) ?? pair) !== pair) throw new Error(`"${key}" already exists.`);
  pair.key = reconcile(document, pair.key, key);
}
