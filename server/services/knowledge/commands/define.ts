import type { Command } from 'commander';
import { wholeNumber } from '../../../core/cli/arguments';

export function define(command: Command): void {
  const onIndex = (name: string, description: string): Command =>
    command
      .command(name)
      .description(description)
      .argument('<bot>', "the bot's folder")
      .argument('<index>', "the index's name");

  onIndex('add', 'add documents to an index, making it if new; a file of the same name is replaced')
    .argument('<file...>', 'files, folders, zips or http(s) addresses')
    .option(
      '--tag <tag>',
      'a tag for these files, such as region:::europe (repeatable)',
      (tag, tags: string[] = []) => [...tags, tag],
    )
    .action(async (bot, index, paths, options) => (await import('./add')).add(bot, index, paths, options));

  onIndex('remove', 'remove documents from an index')
    .argument('<name...>', 'files, folders, or ids of records in JSONL files')
    .action(async (bot, index, names, options) =>
      (await import('./manage')).remove(bot, index, names, options),
    );

  onIndex('list', "list an index's files with their state").action(async (bot, index, options) =>
    (await import('./manage')).list(bot, index, options),
  );

  onIndex('search', 'find the best chunks for each line of standard input')
    .option('--top <number>', "how many, whatever the index's top n and threshold", wholeNumber(1), 10)
    .action(async (bot, index, options) => (await import('./query')).searchLines(bot, index, options));

  onIndex('ask', 'answer each line of standard input, with citations').action(async (bot, index, options) =>
    (await import('./query')).askLines(bot, index, options),
  );

  command
    .command('extract')
    .description('print the text that would be indexed for a file')
    .argument('<file>', 'a document or a zip of them')
    .action(async (path, options) => (await import('./extract')).extractText(path, options));

  onIndex('eval', 'measure an index with a set of questions')
    .argument(
      '[questions]',
      "one of the index's question sets, or a YAML, CSV, JSON, JSONL or XLSX file (default: all its sets)",
    )
    .option('--depth <number>', 'how many chunks of each search count', wholeNumber(1), 10)
    .option('--judge <model>', 'a chat model that marks the answers from 1 to 5')
    .option('--compare <file>', 'another index.yaml, to be measured beside the settings in use')
    .action(async (bot, index, questions, options) =>
      (await import('./eval')).evaluateIndex(bot, index, questions, options),
    );
}
