import type { Bot } from '@repartee/shared/bot/bot';
import { nameFrom } from '@repartee/shared/bot/folder-name';
import { nameSchema } from '@repartee/shared/bot/schema/names';
import { type Use, usesOf } from '@repartee/shared/bot/uses';
import { NEW_INDEX_FILE } from '@repartee/shared/retrieval/index-file';
import { unwrap } from '../../browser/response';
import type { IndexStatus } from '../../kit/api/client';
import { editFile, getBot, getSession, refreshFiles, saveNow } from '../../kit/bot/store';
import { indexAddress } from '../../kit/nav/addresses/knowledge';
import { goTo } from '../../kit/nav/places';
import { askForName, askToConfirm } from '../../kit/ui/ask';
import { count } from '../../kit/ui/format';
import { toast, toastError } from '../../kit/ui/toast';
import { documentApi, indexParam, refreshIndexes } from './queries';

/** The index that is made for an FAQ when the bot has none. */
export const FAQ_INDEX = 'faq';

export function usesOfIndex(bot: Bot, index: string): Use[] {
  return usesOf(bot).filter(({ shape, value }) => shape.refers === 'index' && value === index);
}

export function nameError(name: string, taken: string[]): string | undefined {
  if (taken.some((other) => other.toLowerCase() === name.toLowerCase())) return `"${name}" already exists.`;
  return nameSchema.safeParse(name).error?.issues[0]?.message;
}

export async function createIndex(taken: string[]): Promise<void> {
  const typed = await askForName({
    title: 'New index',
    description: 'An index is a set of documents that the bot answers from.',
    action: 'Create',
    placeholder: 'handbook',
    validate: (wanted) => nameError(nameFrom(wanted), taken),
  });
  if (typed) await addIndex(nameFrom(typed));
}

/** Makes an index, and opens it at one of its views. */
export async function addIndex(name: string, view?: string): Promise<void> {
  if (editFile(`Create the index ${name}`, `knowledge/${name}/index.yaml`, () => NEW_INDEX_FILE))
    await changeIndexes(async () => {}, indexAddress(name, view));
}

export async function renameIndex(index: string, taken: string[]): Promise<void> {
  const typed = await askForName({
    title: `Rename ${index}`,
    description: 'The actions that answer from it follow.',
    action: 'Rename',
    initial: index,
    validate: (wanted) => (nameFrom(wanted) === index ? undefined : nameError(nameFrom(wanted), taken)),
  });
  const name = typed && nameFrom(typed);
  if (!name || name === index) return;
  await moveIndex(index, name);
}

/** Renames an index as one undoable step. If its screen is open, that follows it. */
export async function moveIndex(index: string, name: string): Promise<void> {
  const move = (from: string, to: string, done?: () => void) =>
    changeIndexes(
      () => unwrap(documentApi.$patch({ param: indexParam(from), json: { name: to } })).then(done),
      location.pathname.includes('/knowledge') ? indexAddress(to) : undefined,
    );
  await move(index, name, () =>
    getSession().remember(`Rename ${index}`, [() => move(name, index), () => move(index, name)]),
  );
}

export async function deleteIndex({ name, files }: IndexStatus): Promise<void> {
  const users = [...new Set(usesOfIndex(getBot(), name).map(({ route, place }) => route ?? place.file))];
  const isSure = await askToConfirm({
    title: `Delete ${name}?`,
    description: `Its ${count(files.length, 'file')}, settings and question sets are deleted from disk. This cannot be undone.`,
    details: users.length > 0 && <p>The bot still answers from it in: {users.join(', ')}.</p>,
    action: 'Delete',
    danger: true,
  });
  if (!isSure) return;
  await changeIndexes(async () => {
    await unwrap(documentApi.$delete({ param: indexParam(name) }));
    toast(`Deleted ${name}`);
  }, 'knowledge');
}

/** Runs a request that reads and writes the bot's files, then catches up with them. */
export async function changeIndexes(request: () => Promise<unknown>, address?: string): Promise<void> {
  try {
    await saveNow();
    await request();
    await Promise.all([refreshFiles(), refreshIndexes()]);
    if (address) goTo(address);
  } catch (error) {
    toastError(error);
  }
}
