import type { Bot } from '../../bot/bot';
import { isTestFile } from '../../bot/file-kinds';
import type { Path, Place } from '../../bot/problem';
import type { FileEdit } from '../edit/change-set';
import { codeOf, keysRead, replaceWords } from '../template-code';

/** One use of a name. */
export interface Mention {
  file: string;
  path?: Path;
  line?: number;
  /** The text that holds the name, or what is done with it there. */
  text: string;
  /** Why a rename leaves this use as it is, if it does. */
  stays?: string;
}

export function mentionAt({ file, path }: Place, text: string): Mention {
  return { file, path, text };
}

/** The templates and scripts that read `owner.name`. */
export function readersOf(bot: Bot, owner: string, name: string): Mention[] {
  return codeOf(bot)
    .filter((code) => keysRead(code, owner).some((word) => word.name === name))
    .map(({ place, text }) => mentionAt(place, text));
}

export function renameInCode(bot: Bot, owner: string, name: string, newName: string): FileEdit[] {
  return codeOf(bot).flatMap((code): FileEdit[] => {
    const words = keysRead(code, owner).filter((word) => word.name === name);
    const { file, path } = code.place;
    return words.length > 0
      ? [{ file, edit: { op: 'set', path, value: replaceWords(code.text, words, newName) } }]
      : [];
  });
}

/** Test files name things too, but what they set, click or enter is no part of the bot. */
export function isInTest({ file }: { file: string }): boolean {
  return isTestFile(file);
}
