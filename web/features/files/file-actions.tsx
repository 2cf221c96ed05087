import { isBotFile } from '@repartee/shared/bot/file-kinds';
import { kindsFile } from '@repartee/shared/bot/tables';
import { edit, editFile, getBot } from '../../kit/bot/store';
import { downloadable, isTableFile } from '../../kit/bot/table-text';
import { tableAddress } from '../../kit/nav/addresses/tables';
import { goTo, goToFile } from '../../kit/nav/places';
import { askForName, askToConfirm } from '../../kit/ui/ask';
import { download } from '../../kit/ui/download';
import { toast, toastError } from '../../kit/ui/toast';

/** What is wrong with a path for a new file. `renamed` is the file that it takes the place of. */
export function pathError(path: string, renamed?: string): string | undefined {
  if (path.split('/').some((part) => !/^[^.\s]/.test(part) || /[. ]$|[\\:*?"<>|\p{Cc}]/u.test(part))) {
    return 'Separate folders with "/". A name cannot start or end with a dot or space, or hold \\ : * ? " < > |.';
  }
  if (!isBotFile(path))
    return 'End the name in .yaml, .md, .txt, .json, .jsonl, .csv, .tsv, .toml or .js. Documents are added under Knowledge.';
  // Some file systems ignore case.
  const wanted = path.toLowerCase();
  const twin = [...getBot().files.keys()].find((other) => {
    const taken = other.toLowerCase();
    return (
      other !== renamed &&
      (taken === wanted || wanted.startsWith(`${taken}/`) || taken.startsWith(`${wanted}/`))
    );
  });
  return twin && `${twin} already exists.`;
}

export async function createFile(): Promise<void> {
  const path = await askForName({
    title: 'New file',
    label: 'Path',
    action: 'Create',
    placeholder: 'replies/main/menu.yaml',
    hint: 'Folders are made as needed.',
    validate: pathError,
  });
  if (path && editFile(`Create ${path}`, path, () => '')) goToFile(path);
}

export async function createTable(): Promise<void> {
  const pathFor = (name: string) => `datasets/${name.replace(/\.csv$/i, '')}.csv`;
  const name = await askForName({
    title: 'New table',
    description: 'A table holds rows that the bot can look up, such as the products behind a carousel.',
    action: 'Create',
    placeholder: 'products',
    validate: (wanted) => pathError(pathFor(wanted)),
  });
  if (name && editFile(`Create the table ${name}`, pathFor(name), () => 'id,name\n'))
    goTo(tableAddress(pathFor(name)));
}

/** A table's chosen kinds go where it goes. With no `to`, they are deleted. */
export function kindsMoved(from: string, to?: string): [string, string | null][] {
  const bot = getBot();
  const kinds = isTableFile(from) ? bot.files.get(kindsFile(bot, from)) : undefined;
  if (kinds === undefined) return [];
  const removed: [string, null] = [kindsFile(bot, from), null];
  return to && isTableFile(to) ? [removed, [kindsFile(bot, to), kinds]] : [removed];
}

export async function renameFile(from: string): Promise<void> {
  const to = await askForName({
    title: `Rename ${from}`,
    description: 'Whatever still uses the old name will be listed as a problem.',
    label: 'Path',
    action: 'Rename',
    initial: from,
    validate: (path) => pathError(path, from),
  });
  if (!to || to === from) return;
  edit(
    `Rename ${from}`,
    (files) => new Map([[from, null], [to, files.get(from) ?? ''], ...kindsMoved(from, to)]),
  );
  goToFile(to);
}

export async function deleteFile(path: string): Promise<void> {
  const { problemsWithout } = await import('./what-breaks');
  const broken = problemsWithout(getBot(), path);
  const isSure = await askToConfirm({
    title: `Delete ${path}?`,
    description:
      broken.length > 0
        ? 'The bot still needs it here:'
        : 'Nothing else in the bot stops working without it.',
    details: broken.length > 0 && (
      <ul className="flex flex-col gap-1.5">
        {broken.map(({ file, line, message }) => (
          <li key={`${file}:${line}:${message}`}>
            <span className="font-medium">
              {file}, line {line}
            </span>
            <span className="block text-muted text-sm">{message}</span>
          </li>
        ))}
      </ul>
    ),
    action: 'Delete',
    danger: true,
  });
  if (isSure && edit(`Delete ${path}`, () => new Map([[path, null], ...kindsMoved(path)])))
    toast(`Deleted ${path}`);
}

export function downloadFile(path: string, text: string): void {
  try {
    download(...downloadable(path, text));
  } catch (error) {
    toastError(error);
  }
}
