import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { joinName, splitName } from '../../bot/graph/cards';
import { nameSchema } from '../../bot/schema/names';
import { resolveSequence, type Sequence } from '../../bot/sequences';
import { type Use, usesOf } from '../../bot/uses';
import { ReparteeError } from '../../errors';
import { type Code, codeOf, replaceWords, type Word } from '../template-code';
import { ChangeSet, type FileEdit } from './change-set';

export const FIRST_STEP = { after: '1 h', do: [{ say: '' }] };

const sequenceUses = (bot: Bot) => usesOf(bot).filter(({ shape }) => shape.refers === 'sequence');
const namedBy = (bot: Bot, use: Use, spelled = String(use.value)) =>
  resolveSequence(bot, use.route ?? bot.start, spelled);

export function usesOfSequence(bot: Bot, id: string): Use[] {
  return sequenceUses(bot).filter((use) => namedBy(bot, use)?.id === id);
}

/** Each `"name" in sequences` of a template or condition. */
export function testsOfSequence({ tags }: Code, name: string): Word[] {
  return tags.flatMap((tokens) =>
    tokens.flatMap(({ type, text, at }, index) => {
      const rest = tokens.slice(index + 1, index + 4).map((token) => token.text);
      const isTest =
        type === 'string' && text.slice(1, -1) === name && /^(not )?in sequences\b/.test(rest.join(' '));
      return isTest ? [{ name, at: at + 1, end: at + text.length - 1 }] : [];
    }),
  );
}

/** Why a sequence cannot have this id, if it cannot. `own` is the id that it has now. */
export function sequenceFault(bot: Bot, id: string, own: string = id): string | undefined {
  const { folder, leaf } = splitName(id);
  const home = splitName(own).folder;
  if (folder !== home) return `A sequence stays in its context. Write ${joinName(home, leaf)}.`;
  if (resolveSequence(bot, folder, id)) return `${folder} already has a sequence named ${leaf}.`;
  return nameSchema.safeParse(leaf).error?.issues[0]?.message;
}

export function renameSequence(bot: Bot, id: string, newId: string): FileChanges {
  const sequence: Sequence | undefined = resolveSequence(bot, '', id);
  const fault = sequenceFault(bot, newId, id);
  if (!sequence || fault) throw new ReparteeError('invalid_name', fault ?? `There is no sequence ${id}.`);
  const name = splitName(newId).leaf;
  const { file, path } = sequence.place;
  const renamed = new ChangeSet(bot).edit(file, { op: 'rename', path, key: name }).bot;
  // The new name may also capture a bare name that meant a sequence further out.
  const references = sequenceUses(bot).flatMap((use): FileEdit[] => {
    const meant = namedBy(bot, use)?.id;
    const wanted = meant === id ? newId : meant;
    if (!wanted) return [];
    const given = String(use.value);
    const spellings = [given, joinName(splitName(given).folder, splitName(wanted).leaf)];
    const value = spellings.find((one) => namedBy(renamed, use, one)?.id === wanted) ?? wanted;
    return value === given ? [] : [{ file: use.place.file, edit: { op: 'set', path: use.path, value } }];
  });
  const tests = codeOf(bot).flatMap((code): FileEdit[] => {
    const value = replaceWords(code.text, testsOfSequence(code, sequence.name), name);
    return value === code.text
      ? []
      : [{ file: code.place.file, edit: { op: 'set', path: code.place.path, value } }];
  });
  return new ChangeSet(bot).editAll([...references, ...tests]).edit(file, { op: 'rename', path, key: name })
    .changes;
}
