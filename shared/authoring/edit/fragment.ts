import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isSeq,
  parseDocument,
  visit,
  YAMLSeq,
} from 'yaml';
import type { Path } from '../../bot/problem';
import { editYaml } from '../../bot/yaml/edit';
import { pairOf } from '../../bot/yaml/source';
import { ReparteeError } from '../../errors';

function readDocument(text: string): Document {
  const document: Document = parseDocument(text, { logLevel: 'error' });
  if (document.errors.length > 0) {
    throw new ReparteeError('bad_yaml', 'Mend the YAML first; until then it cannot be copied or moved.');
  }
  return document;
}

/** A value of a document with its comments, and with no alias to an anchor that would be left behind. */
function detach(document: Document, path: Path): unknown {
  let node: unknown = document.contents;
  for (const key of path) {
    node = isSeq(node) ? node.items[Number(key)] : isMap(node) ? pairOf(node, key)?.value : undefined;
    if (isAlias(node)) node = node.resolve(document);
  }
  if (!isNode(node)) return undefined;
  visit(node, {
    Alias: (_, alias) => document.createNode(alias.toJS(document), { aliasDuplicateObjects: false }),
  });
  const copy = node.clone() as typeof node;
  visit(copy, {
    Value(_, value) {
      value.anchor = undefined;
    },
  });
  copy.spaceBefore = false;
  return copy;
}

function print(node: unknown): string {
  const isEmpty = node === undefined || (isCollection(node) && node.items.length === 0);
  return isEmpty ? '' : editYaml('', [{ op: 'set', path: [], value: node }]);
}

/** One value of a YAML text, as a text of its own. */
export function fragmentAt(text: string, path: Path): string {
  return path.length === 0 ? text : print(detach(readDocument(text), path));
}

/** One item of a YAML text, as a list of one. */
export function itemAt(text: string, path: Path): string {
  const list = new YAMLSeq();
  list.items.push(detach(readDocument(text), path));
  return print(list);
}

/** A text as a value for `editYaml` to add, comments included. An empty text is an empty map. */
export function nodeOf(text: string): unknown {
  const document = readDocument(text);
  const node = detach(document, []);
  if (!isCollection(node)) return {};
  node.commentBefore = [document.commentBefore, node.commentBefore].filter(Boolean).join('\n') || undefined;
  return node;
}

/** The items of a text that is a list, as values for `editYaml` to insert. */
export function nodesOf(text: string): unknown[] {
  const list = nodeOf(text);
  if (!isSeq(list)) return [];
  const [first] = list.items;
  if (isNode(first)) first.commentBefore ??= list.commentBefore;
  return list.items;
}
