import { localeSchema } from '@repartee/shared/bot/schema/names';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { isoTime } from '../../../core/cli/arguments';

export function define(command: Command): void {
  const onBot = (name: string, description: string): Command =>
    command
      .command(name)
      .description(description)
      .argument('<bot>', "the bot's folder")
      .option('--locale <code>', "a language other than the bot's own, such as fr", languageCode);

  onBot('import', 'add examples, entities and labels; what the bot has already is skipped')
    .argument('<file...>', 'CSV (text,intent), Rasa YAML, a Tock dump, or a CSV of translations')
    .action(async (bot, paths, options) => (await import('./exchange')).importFiles(bot, paths, options));

  onBot('export', 'print the examples as CSV or Rasa YAML, or the translation table as CSV')
    .argument('[file]', 'write to this file instead; one that ends in .yml gets the Rasa format')
    .addOption(new Option('--format <name>', 'by default, csv').choices(['csv', 'rasa', 'translations']))
    .action(async (bot, path, options) => (await import('./exchange')).exportFile(bot, path, options));

  onBot('parse', 'find the intent and entities of each line of standard input')
    .option('--now <time>', 'the time from which "tomorrow" counts', isoTime)
    .action(async (bot, options) => (await import('./parse')).parseLines(bot, options));

  onBot('eval', 'measure accuracy by cross-validation, or on a test file')
    .option('--test <file>', 'examples to test on, in any format that import reads')
    .action(async (bot, options) => (await import('./eval')).evaluateBot(bot, options));
}

function languageCode(value: string): string {
  if (localeSchema.safeParse(value).success) return value;
  throw new InvalidArgumentError('Give a language code such as en or pt-BR.');
}
