import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, posix, resolve } from 'node:path';
import { loadBot } from '@repartee/shared/bot/load';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { resolveInside } from '../../base/files/safe-path';
import { isIgnoredName, listFolder } from '../../base/files/walk';
import { readZip } from '../../base/files/zip';
import { SETTINGS_FILES } from '../../core/workspace/workspace';

/** Every file of a bot, documents included, by relative path. */
export type Contents = ReadonlyMap<string, string | Uint8Array>;

export function contentsOfFolder(dir: string): Contents {
  return new Map([...listFolder(dir).files.keys()].map((path) => [path, readFileSync(join(dir, path))]));
}

export function withoutLitter<Data>(files: Iterable<[string, Data]>): [string, Data][] {
  return [...files].filter(([path]) => !path.split('/').some(isIgnoredName));
}

export async function contentsOfZip(bytes: Uint8Array): Promise<{ contents: Contents; folder?: string }> {
  return botAmong(withoutLitter(await readZip(bytes)));
}

/** The bot among a zip's files, whether it lies at the top or in a folder, and that folder's name. */
export function botAmong<Data>(files: [string, Data][]): { contents: Map<string, Data>; folder?: string } {
  const settings = files
    .map(([path]) => path)
    .filter((path) => SETTINGS_FILES.includes(posix.basename(path)));
  const prefixes = [...new Set(settings.map((path) => path.slice(0, path.lastIndexOf('/') + 1)))];
  const [prefix] = prefixes.sort((a, b) => a.length - b.length);
  if (prefix === undefined) {
    throw new ReparteeError('not_a_bot', "The zip holds no bot.yaml. Zip the bot's whole folder.");
  }
  if (!prefixes.every((other) => other.startsWith(prefix))) {
    throw new ReparteeError(
      'not_a_bot',
      `The zip holds several bots (${prefixes.join(', ')}). Import one at a time.`,
    );
  }
  const inside = files.filter(([path]) => path.startsWith(prefix));
  return {
    contents: new Map(inside.map(([path, data]) => [path.slice(prefix.length), data])),
    folder: posix.basename(prefix) || undefined,
  };
}

/** The name in a bot's settings, if they can be read. */
export function nameIn(contents: Contents): string | undefined {
  const settings = settingsOf(contents);
  return settings && loadBot(new Map([settings])).draft.settings.name;
}

export function renamed(contents: Contents, name: string, country?: string): Contents {
  const settings = settingsOf(contents);
  if (!settings) return contents;
  const [path, text] = settings;
  const changes = Object.entries(country ? { name, country } : { name });
  try {
    return new Map(contents).set(
      path,
      editYaml(
        text,
        changes.map(([key, value]) => ({ op: 'set', path: [key], value })),
      ),
    );
  } catch (error) {
    // A bot with broken settings can still be copied; it keeps its name.
    if (error instanceof ReparteeError) return contents;
    throw error;
  }
}

/** Writes a bot into a folder that a command names, unless one of its files is there already. */
export async function writeNewBot(dir: string, contents: Contents): Promise<void> {
  const taken = [...SETTINGS_FILES, ...contents.keys()].find((path) => existsSync(join(dir, path)));
  if (taken) {
    throw new ReparteeError(
      'bot_exists',
      `${join(dir, taken)} already exists. Choose a new or empty folder.`,
    );
  }
  await writeContents(resolve(dir), contents);
}

/** Never replaces a file. */
export async function writeContents(dir: string, contents: Contents): Promise<void> {
  for (const [path, data] of contents) {
    const file = resolveInside(dir, path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, data, { flag: 'wx' });
  }
}

function settingsOf(contents: Contents): [path: string, text: string] | undefined {
  for (const path of SETTINGS_FILES) {
    const data = contents.get(path);
    if (data !== undefined) return [path, typeof data === 'string' ? data : decodeText(data).text];
  }
  return undefined;
}
