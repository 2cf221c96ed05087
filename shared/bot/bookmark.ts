import { z } from 'zod';
import { cachedBy } from '../cache';
import { isRecord } from '../json';
import { hashOf } from '../random/hash';
import { type Bot, findYamlFile } from './bot';
import { valueAt } from './path';
import type { Path, Place } from './problem';
import { splitKind } from './schema/kinds';

/** An item of a list: the hashes of its head and body, and that it is the nth of so many with that head. */
const itemMark = z.tuple([z.number(), z.number(), z.number(), z.number()]);

/** A place that can be found again after its file has been edited, since it names items and does not count them. */
export const bookmarkSchema = z.object({ file: z.string(), trail: z.array(z.union([z.string(), itemMark])) });

export type Bookmark = z.infer<typeof bookmarkSchema>;

/** The keys that say which block, step or action an item is. The rest of it is its body. */
const HEAD_KEYS = ['name', 'when', 'role', 'after', 'into', 'test', 'in', 'script', 'route'];

function split(item: unknown): { head: unknown; body: unknown } {
  const action = isRecord(item) && !HEAD_KEYS.some((key) => key in item) ? splitKind(item) : undefined;
  const options = action ? action.value : item;
  if (!isRecord(options)) return { head: [action?.name, Array.isArray(options) || options], body: item };
  const key = HEAD_KEYS.find((candidate) => candidate in options) ?? '';
  const { [key]: named, ...rest } = options;
  const variables = Array.isArray(rest.fields) && rest.fields.map((field) => valueAt(field, ['into']));
  return { head: [action?.name, named ?? variables], body: [action?.name, rest] };
}

const hashesOf = cachedBy((list: unknown[]) =>
  list.map(split).map(({ head, body }) => ({
    head: hashOf(JSON.stringify(head)),
    body: hashOf(JSON.stringify(body ?? null)),
  })),
);

function positionsOf(list: unknown[], part: 'head' | 'body', hash: number): number[] {
  return hashesOf(list).flatMap((hashes, index) => (hashes[part] === hash ? [index] : []));
}

export function bookmarkOf(bot: Bot, { file, path }: Place): Bookmark {
  const raw = findYamlFile(bot, file)?.raw;
  const trail = path.map((key, depth): Bookmark['trail'][number] => {
    const list = valueAt(raw, path.slice(0, depth));
    if (typeof key === 'string' || !Array.isArray(list)) return String(key);
    const { head = 0, body = 0 } = hashesOf(list)[key] ?? {};
    const alike = positionsOf(list, 'head', head);
    return [head, body, alike.indexOf(key), alike.length];
  });
  return { file, trail };
}

/** An item is still itself if its head or its body is unchanged. Where that leaves a doubt, it counts as gone. */
function findItem(list: unknown[], [head, body, nth, count]: z.infer<typeof itemMark>): number | undefined {
  const sameHead = positionsOf(list, 'head', head);
  const sameBody = positionsOf(list, 'body', body);
  const whole = sameHead.filter((index) => sameBody.includes(index));
  if (sameHead.length === count) return whole.length === 1 ? whole[0] : sameHead[nth];
  // One of several alike has gone, and those that are left may be its twins.
  if (sameHead.length < count && count > 1) return undefined;
  const candidates = sameHead.length > 0 ? whole : sameBody;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** Where the bookmark leads in this version of the bot, and what is written there. */
export function findBookmark(
  bot: Bot,
  { file, trail }: Bookmark,
): { place: Place; raw: unknown } | undefined {
  let raw = findYamlFile(bot, file)?.raw;
  const path: Path[number][] = [];
  for (const mark of trail) {
    const key = typeof mark === 'string' ? mark : Array.isArray(raw) ? findItem(raw, mark) : undefined;
    if (key === undefined) return undefined;
    path.push(key);
    raw = valueAt(raw, [key]);
  }
  return raw === undefined ? undefined : { place: { file, path }, raw };
}
