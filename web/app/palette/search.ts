import type { Bot } from '@repartee/shared/bot/bot';
import { classifyFile } from '@repartee/shared/bot/file-kinds';
import type { Path } from '@repartee/shared/bot/problem';
import { fold } from '@repartee/shared/text/fold';
import type { Target } from '../../kit/nav/places';

const EXCERPT_LEAD = 24;
const EXCERPT_LENGTH = 120;

/** The entries that hold every word of the query, whatever the case and accents; closest names first. */
export function searchNames<Entry extends { title: string; detail?: string }>(
  entries: readonly Entry[],
  query: string,
): Entry[] {
  const wanted = fold(query.trim());
  const words = wanted.split(/\s+/);
  const rank = ({ title, detail = '' }: Entry) => {
    const name = fold(title);
    if (name.startsWith(wanted)) return name === wanted ? 0 : 1;
    if (name.includes(wanted)) return 2;
    const all = `${name} ${fold(detail)}`;
    return words.every((word) => all.includes(word)) ? 3 : undefined;
  };
  return entries
    .flatMap((entry) => {
      const order = rank(entry);
      return order === undefined ? [] : [{ entry, order }];
    })
    .sort((a, b) => a.order - b.order)
    .map(({ entry }) => entry);
}

export interface Passage {
  text: string;
  folded: string;
  target: Target;
}

/** All the text of a bot: YAML by value, so that a hit opens its form, and other files by line. */
export function passagesOf(bot: Bot): Passage[] {
  const passages: Passage[] = [];
  const add = (text: string, target: Target) => passages.push({ text, folded: fold(text), target });
  const visit = (value: unknown, file: string, path: Path) => {
    if (typeof value === 'string') add(value, { file, path });
    if (typeof value !== 'object' || value === null) return;
    for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value))
      visit(item, file, [...path, key]);
  };
  for (const [file, text] of bot.files) {
    const found = classifyFile(file);
    const raw = found && bot.yaml[found.kind].get(found.name)?.raw;
    if (raw !== undefined) visit(raw, file, []);
    else if (file !== 'layout.json')
      for (const [index, line] of text.split('\n').entries()) add(line, { file, line: index + 1 });
  }
  return passages;
}

export function searchText(
  passages: readonly Passage[],
  query: string,
  limit: number,
): { excerpt: string; target: Target }[] {
  const wanted = fold(query.trim());
  return passages
    .filter(({ folded }) => folded.includes(wanted))
    .slice(0, limit)
    .map(({ text, folded, target }) => {
      const start = Math.max(0, folded.indexOf(wanted) - EXCERPT_LEAD);
      return { excerpt: (start > 0 ? '…' : '') + text.slice(start, start + EXCERPT_LENGTH).trim(), target };
    });
}
