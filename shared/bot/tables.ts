import { cachedBy } from '../cache';
import { ReparteeError } from '../errors';
import type { ChosenKinds } from '../files/cells/typed-table';
import type { Bot } from './bot';
import { didYouMean } from './suggest';

/** The file of each table in `datasets/`, by the table's name. */
export const tableFiles = cachedBy((bot: Bot): ReadonlyMap<string, string> => {
  const tables = new Map<string, string>();
  for (const path of [...bot.files.keys()].sort()) {
    const name = /^datasets\/(.+)\.(csv|tsv|jsonl?)$/i.exec(path)?.[1];
    if (name !== undefined && !tables.has(name)) tables.set(name, path);
  }
  return tables;
});

/** A table is named with or without its file's extension. */
export function findTableFile(bot: Bot, name: string): string | undefined {
  return tableFiles(bot).get(name) ?? (bot.files.has(`datasets/${name}`) ? `datasets/${name}` : undefined);
}

export function requireTableFile(bot: Bot, name: string): string {
  const file = findTableFile(bot, name);
  if (file !== undefined) return file;
  const help = didYouMean(name, tableFiles(bot).keys());
  throw new ReparteeError('unknown_table', `There is no table "${name}" in datasets/.${help}`);
}

const tableName = (file: string): string => file.replace(/^datasets\/|\.\w+$/g, '');

/** Where the kinds that are chosen for a table's columns are kept. */
export function kindsFile(bot: Bot, file: string): string {
  return bot.yaml.columns.get(tableName(file))?.file ?? `datasets/${tableName(file)}.columns.yaml`;
}

const NONE_CHOSEN: ChosenKinds = {};

export function chosenKinds(bot: Bot, file: string): ChosenKinds {
  return bot.yaml.columns.get(tableName(file))?.data ?? NONE_CHOSEN;
}
