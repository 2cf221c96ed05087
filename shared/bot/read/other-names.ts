import { isRecord, ownValue } from '../../json';
import type { Path } from '../problem';
import { splitKind } from '../schema/kinds';
import type { Shape } from '../schema/shape';
import { enclosingActions, type Visit, walk } from '../walk';
import { readYaml, withoutPasteMarks } from '../yaml/source';

/** What Kogno and the chat platforms call our actions and their options. */
const actionNames: Record<string, string> = {
  text: 'say',
  button: 'buttons',
  quick_reply: 'quick_replies',
  url: 'link',
  generic_template: 'carousel',
  template: 'reply',
};
const optionNames: Record<string, string> = {
  sub_title: 'subtitle',
  image_url: 'image',
  default_action: 'url',
  filename: 'name',
  slice_replies: 'per_row',
  typed_postbacks: 'typed',
};

const anyOf = (names: object): string => `(?:${Object.keys(names).join('|')})["']?\\s*:`;
/** A file that does not match this holds no other names, so it need not be read twice. */
const MAY_HOLD_ONE = new RegExp(`[-{]\\s{0,200}["']?${anyOf(actionNames)}|${anyOf(optionNames)}`);

/** The file with our own name for every action and option. Lines stay put. */
export function withOwnNames(saved: string, shape: Shape): string {
  if (!MAY_HOLD_ONE.test(saved)) return saved;
  const text = withoutPasteMarks(saved);
  const source = readYaml(text);
  const renames = new Map<number, { end: number; name: string }>();
  for (const { path, name } of walk(shape, source.data).flatMap(otherNamesIn)) {
    const range = source.keyRangeOf(path);
    if (range) renames.set(range[0], { end: range[1], name });
  }
  if (renames.size === 0) return saved;

  let renamed = '';
  let from = 0;
  for (const [start, { end, name }] of [...renames].sort(([a], [b]) => a - b)) {
    const quote = /["']/.exec(text.charAt(start))?.[0] ?? '';
    renamed += text.slice(from, start) + quote + name + quote;
    from = end;
  }
  // An action's options come into view once it has its name.
  return withOwnNames(renamed + text.slice(from), shape);
}

function otherNamesIn(visit: Visit): { path: Path; name: string }[] {
  const { shape, value, path } = visit;
  if (!isRecord(value)) return [];
  if (shape.widget === 'action') {
    const key = splitKind(value)?.name ?? '';
    const name = ownValue(actionNames, key);
    return name ? [{ path: [...path, key], name }] : [];
  }
  if (shape.type !== 'object' || enclosingActions(visit).length === 0) return [];
  return Object.keys(value).flatMap((key) => {
    const name = ownValue(optionNames, key);
    const isMeant = name && name in shape.fields && !(key in shape.fields) && !(name in value);
    return isMeant ? [{ path: [...path, key], name }] : [];
  });
}
