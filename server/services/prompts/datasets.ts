import type { Bot } from '@repartee/shared/bot/bot';
import { didYouMean } from '@repartee/shared/bot/suggest';
import { findTableFile, tableFiles } from '@repartee/shared/bot/tables';
import { ReparteeError } from '@repartee/shared/errors';
import { readTable, type Table, type TableOptions } from '@repartee/shared/files/table';

export function datasetOf(bot: Bot, name: string, options?: TableOptions): Table {
  const file = findTableFile(bot, name);
  if (file) return readTable(bot.files.get(file) ?? '', file, options);
  const help = didYouMean(name, tableFiles(bot).keys()) || ' Data sets are tables in datasets/.';
  throw new ReparteeError('dataset_not_found', `There is no data set "${name}".${help}`);
}
