import { DEFAULT_SITE_PAGES, MOST_SITE_PAGES } from '@repartee/shared/bot/schema/knowledge-index';
import type { Command } from 'commander';
import { repeatable, wholeNumber } from '../../../core/cli/arguments';

const QUOTE = 'quote answers from the documents, and do not call the answering model';

export function define(command: Command): void {
  const onIndex = (name: string, description: string): Command =>
    command
      .command(name)
      .description(description)
      .argument('<bot>', "the bot's folder")
      .argument('<index>', "the index's name");

  onIndex('add', 'add documents to an index, making it if new; a file of the same name is replaced')
    .argument('<file...>', 'files, folders, zips or http(s) addresses')
    .option('--tag <tag>', 'a tag for these files, such as region:::europe (repeatable)', repeatable)
    .action(async (bot, index, paths, options) => (await import('./add')).add(bot, index, paths, options));

  onIndex('add-site', 'add the pages that an address leads to, or that a sitemap lists')
    .argument('<address>', 'a page to start from, or a sitemap')
    .option(
      '--max-pages <number>',
      `how many at most (default: ${DEFAULT_SITE_PAGES})`,
      wholeNumber(1, MOST_SITE_PAGES),
    )
    .option('--skip <address>', 'a page to leave out (repeatable)', repeatable)
    .option('--dry-run', 'list the pages, and add nothing')
    .action(async (bot, index, url, options) => (await import('./site')).addSite(bot, index, url, options));

  onIndex('refresh', "fetch what has changed on an index's sites").action(async (bot, index, options) =>
    (await import('./site')).refreshSites(bot, index, options),
  );

  onIndex('correct', "correct or switch off some of a document's text, and leave its file as it is")
    .argument('<file>', 'its name in the index')
    .requiredOption('--find <text>', 'the text as it was read')
    .requiredOption('--replace <text>', 'the text to use; "" switches it off')
    .option('--record <id>', 'the record, in a file of many')
    .action(async (bot, index, file, options) =>
      (await import('./correct')).correct(bot, index, file, options),
    );

  for (const [name, description] of [
    ['disable', 'stop answering from files, and keep them'],
    ['enable', 'answer from files again'],
  ] as const) {
    onIndex(name, description)
      .argument('<file...>', 'their names in the index')
      .action(async (bot, index, files, options) =>
        (await import('./correct')).switchFiles(bot, index, files, name === 'enable', options),
      );
  }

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

  onIndex('ask', 'answer each line of standard input, with citations')
    .option('--quote', QUOTE)
    .action(async (bot, index, options) => (await import('./query')).askLines(bot, index, options));

  command
    .command('extract')
    .description('print the text that would be indexed for a file')
    .argument('<file>', 'a document or a zip of them')
    .action(async (path, options) => (await import('./extract')).extractText(path, options));

  command
    .command('install-ocr')
    .description('install the add-on that reads scanned PDFs and pictures, with npm')
    .option('--language <code>', 'a language besides English, such as deu (repeatable)', repeatable)
    .action(async (options) => (await import('./install-ocr')).installOcr(options));

  onIndex('eval', 'measure an index with a set of questions')
    .argument(
      '[questions]',
      "one of the index's question sets, or a YAML, CSV, JSON, JSONL or XLSX file (default: all its sets)",
    )
    .option('--sheet <name>', 'the sheet of an XLSX file, by name or number')
    .option('--depth <number>', 'how many chunks of each search count', wholeNumber(1), 10)
    .option('--judge <model>', 'a chat model that marks the answers from 1 to 5')
    .option('--quote', QUOTE)
    .option('--compare <file>', 'another index.yaml, to be measured beside the settings in use')
    .action(async (bot, index, questions, options) =>
      (await import('./eval')).evaluateIndex(bot, index, questions, options),
    );
}
