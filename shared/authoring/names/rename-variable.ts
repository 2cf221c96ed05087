import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { isDraft } from '../../bot/schema/prompt-labels';
import { filesOfPrompt, libraryOf, type PromptFile } from '../../prompts/library';
import { lineAt } from '../../templates/error';
import { ChangeSet, type FileEdit } from '../edit/change-set';
import { keysRead, replaceWords, tagsOf, type Word } from '../template-code';
import { type Mention, mentionAt, readersOf, renameInCode } from './mention';
import { type PromptCall, promptCallsOf } from './prompt-calls';
import { settersOf, variablesOf } from './variables';

export function variableFault(bot: Bot, name: string): string | undefined {
  if (variablesOf(bot).includes(name)) return `There is already a variable named "${name}".`;
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name)
    ? undefined
    : 'A variable\'s name holds letters, digits and "_", and does not start with a digit.';
}

/** The prompt files that read `vars.name`. */
function promptReaders(bot: Bot, name: string): { source: PromptFile; words: Word[] }[] {
  return [...libraryOf(bot.files).values()].flatMap(filesOfPrompt).flatMap((source) => {
    const { text } = source;
    const words = keysRead({ text, language: 'template', tags: tagsOf(text, 'template') }, 'vars').filter(
      (word) => word.name === name,
    );
    return words.length > 0 ? [{ source, words }] : [];
  });
}

/** A prompt may also read a variable by its bare name, when its caller passes nothing under that name. */
function bareReaders(bot: Bot, name: string): PromptCall[] {
  const calls = promptCallsOf(bot).filter(
    ({ variables, passed }) =>
      variables.some((variable) => variable.name === name) && !passed?.includes(name),
  );
  return [...new Map(calls.map((call) => [call.use, call])).values()];
}

export function usesOfVariable(bot: Bot, name: string): Mention[] {
  const readers = readersOf(bot, 'vars', name);
  const isScript = (path: unknown) => readers.some((reader) => reader.path === path);
  const setters = settersOf(bot).filter((setter) => setter.name === name && !isScript(setter.place.path));
  return [
    ...setters.map(({ place, rename }) => ({
      ...mentionAt(place, `Sets ${name}`),
      ...(!rename && { stays: 'It is also the name of a field that the model fills.' }),
    })),
    ...readers,
    ...promptReaders(bot, name).map(({ source: { file, text, version }, words: [first] }) => {
      const line = lineAt(text, first?.at ?? 0);
      const stays = 'A saved version never changes. Save a new one.';
      return { file, line, text: text.split('\n')[line - 1] ?? '', ...(!isDraft(version) && { stays }) };
    }),
    ...bareReaders(bot, name).map(({ use, prompt, passed }) => ({
      ...mentionAt(use.place, `The prompt ${prompt.name} reads ${name}`),
      ...(!passed && { stays: 'This action cannot pass it under the old name. Change the prompt.' }),
    })),
  ];
}

/** Prose, and longer names that start with this one, are left alone. `usesOfVariable` says what cannot follow. */
export function renameVariable(bot: Bot, name: string, newName: string): FileChanges {
  // Texts change first: renaming a key, or spelling out a default, moves what lies under it.
  const set = new ChangeSet(bot).editAll(renameInCode(bot, 'vars', name, newName));
  const passedOn = bareReaders(set.bot, name).flatMap(({ use: { place }, passed }): FileEdit[] => {
    const path = [...place.path.slice(0, -1), 'with', name];
    return passed ? [{ file: place.file, edit: { op: 'set', path, value: `{{ vars.${newName} }}` } }] : [];
  });
  set.editAll(passedOn);
  // Outer actions come first, as respelling one rewrites those inside it as they were read.
  set.editAll(
    settersOf(set.bot).flatMap(({ name: own, place: { file }, rename }) =>
      own === name && rename ? [{ file, edit: rename(newName) }] : [],
    ),
  );
  for (const { source, words } of promptReaders(bot, name)) {
    if (isDraft(source.version)) set.write(source.file, replaceWords(source.text, words, newName));
  }
  return set.changes;
}
