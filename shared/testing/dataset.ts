import type { Bot } from '../bot/bot';
import { didYouMean } from '../bot/suggest';
import { findTableFile, tableFiles } from '../bot/tables';
import { ReparteeError } from '../errors';
import { readTable, type Table, type TableOptions } from '../files/table';

export function datasetOf(bot: Bot, name: string, options?: TableOptions): Table {
  const file = findTableFile(bot, name);
  if (file) return readTable(bot.files.get(file) ?? '', file, options);
  const help = didYouMean(name, tableFiles(bot).keys()) || ' Data sets are tables in datasets/.';
  throw new ReparteeError('dataset_not_found', `There is no data set "${name}".${help}`);
}
