import { nameSchema } from './schema/names';

const MAX_LENGTH = 48;

/** A title's words in lower case, joined by hyphens. It is empty when the title has no letter or digit. */
export function folderNameOf(title: string): string {
  const words =
    title
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return [...words.join('-')].slice(0, MAX_LENGTH).join('').replace(/-$/, '');
}

/** What was typed if that can be a name, and otherwise a name made from its words. */
export function nameFrom(typed: string): string {
  return nameSchema.safeParse(typed).success ? typed : folderNameOf(typed);
}
