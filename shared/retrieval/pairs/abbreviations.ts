import { words } from '../../text/words';

/** Two capitals or more, in brackets. */
const BRACKETED = /\((\p{Lu}[\p{L}]{0,6}\p{Lu}s?(?:-?\d{1,4})?)\)/gu;
const LONGEST_NAME = 120;

/**
 * What texts spell out, as in "cash on delivery (COD)". Each group has the abbreviation's terms and the rarest word
 * of its name, since visitors often use that alone.
 */
export function abbreviationsIn(
  texts: string[],
  termsOf: (text: string) => string[],
  spreadOf: (term: string) => number,
): string[][] {
  const groups = new Map<string, string[]>();
  for (const text of texts) {
    for (const { 1: short = '', index } of text.matchAll(BRACKETED)) {
      if (groups.has(short)) continue;
      const name = nameOf(short, text.slice(Math.max(0, index - LONGEST_NAME), index));
      const [rarest] = termsOf(name)
        .filter((term) => !/\d/.test(term))
        .sort((a, b) => spreadOf(a) - spreadOf(b));
      if (rarest) groups.set(short, [rarest, ...termsOf(short).filter((term) => /\p{L}/u.test(term))]);
    }
  }
  return [...groups.values()];
}

/** The fewest last words of a text that start with the abbreviation's first capital and have the others in order. */
function nameOf(short: string, before: string): string {
  const capitals = short.match(/\p{Lu}/gu) ?? [];
  const pattern = new RegExp(`^${capitals.join('.*?')}`, 'iu');
  const last = words(before)
    .map(({ text }) => text)
    .slice(-capitals.length - 2);
  return last.map((_, at) => last.slice(at).join(' ')).findLast((name) => pattern.test(name)) ?? '';
}
