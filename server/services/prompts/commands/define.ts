import { MAX_CONCURRENCY, MAX_REPEATS } from '@repartee/shared/bot/schema/prompt-eval';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { repeatable, wholeNumber } from '../../../core/cli/arguments';
import type { JsonOption } from './variables';

const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices);
const syntax = (description: string): Option =>
  choice('--syntax <syntax>', description, ['jinja', 'braces', 'mako']);
const metadata = (): Option =>
  choice('--metadata <mode>', 'how the front matter is read (default: allow)', ['strict', 'allow', 'ignore']);

function json(text: string): JsonOption {
  try {
    return { text, value: JSON.parse(text) };
  } catch {
    throw new InvalidArgumentError(`Give JSON, such as '{"name": "Ada"}'.`);
  }
}

const rowNumbers = (text: string): number[] =>
  text.split(',').map((part) => wholeNumber(1, 10_000)(part.trim()) - 1);

export function define(command: Command): void {
  const onBot = (name: string, description: string): Command =>
    command.command(name).description(description).argument('<bot>', "the bot's folder");

  command
    .command('render')
    .description("render a prompt file, or one of a bot's prompts")
    .argument('<file|bot>', "a prompt file, or a bot's folder")
    .argument('[name]', 'with a bot: name, name@1.2.0 or name@label')
    .option('--vars <json>', 'the variables, as a JSON object', json)
    .option('--flags <json>', 'the flags, as a JSON object', json)
    .addOption(syntax('in place of what the front matter says (default: jinja)'))
    .addOption(metadata())
    .option('--legacy', 'for braces: the older style, with {0} and {price:.2f}')
    .option('--strict', 'fail on any missing value, naming them all')
    .option('--section <anchor>', 'render only this section')
    .option('--messages', 'print the chat messages')
    .option('--partial', 'fill in these values, and print the prompt file that needs only the rest')
    .option('--visitor <id>', "picks the visitor's side of a split")
    .action(async (path, name, options) => (await import('./render')).render(path, name, options));

  onBot('list', "list a bot's prompts with their versions and labels").action(async (bot, options) =>
    (await import('./inspect')).list(bot, options),
  );

  onBot('show', 'print a version of a prompt')
    .argument('<name>', 'name, name@1.2.0 or name@label, with an optional #section')
    .option('--toc', 'print its table of contents')
    .option('--anchors', 'print it with an anchor above each heading')
    .action(async (bot, name, options) => (await import('./inspect')).show(bot, name, options));

  onBot('new', 'start a draft, or save a version')
    .argument('<name>', "the prompt's name")
    .argument('[version]', 'saves a version: a number such as 1.2.0, or patch, minor or major')
    .addOption(new Option('--from <version>', 'start from this version or label').conflicts(['text', 'file']))
    .addOption(new Option('--text <text>', 'start from this text').conflicts('file'))
    .option('--file <file>', 'start from this file')
    .addOption(syntax('of the new text'))
    .option('--author <name>', 'who wrote it')
    .option('--description <text>', 'what it is for')
    .option('--model <name>', 'the model it was written for')
    .option('--tag <tag>', 'a tag (repeatable)', repeatable)
    .option('--changelog <text>', 'what changed (repeatable)', repeatable)
    .option('--label <label>', 'a label to move to the new version (repeatable)', repeatable)
    .action(async (bot, name, version, options) =>
      (await import('./change')).create(bot, name, version, options),
    );

  onBot('label', 'move a label, to promote or roll back')
    .argument('<name>', "the prompt's name")
    .argument('<label>', 'default, staging or any other')
    .argument('[version]', 'a version, or a split such as 1.0.0=80,1.1.0=20')
    .option('--remove', 'remove the label')
    .action(async (bot, name, label, version, options) =>
      (await import('./change')).relabel(bot, name, label, version, options),
    );

  onBot('diff', 'compare two versions')
    .argument(
      '<names...>',
      '"name 1.0.0 1.1.0", "name@1.0.0 other@draft", or a name alone for its default and its draft',
    )
    .option('--vars <json>', 'compare them rendered with these values', json)
    .action(async (bot, names, options) => (await import('./inspect')).diff(bot, names, options));

  command
    .command('validate')
    .description('check prompt files, or all the prompts of a bot')
    .argument('<path...>', 'bots, prompt files or folders of them')
    .addOption(syntax('of loose files, in place of what their front matter says'))
    .addOption(metadata())
    .action(async (paths, options) => (await import('./validate')).validate(paths, options));

  onBot(
    'import',
    'add Prompty, Dotprompt, GitHub Models, promptfoo, textprompts, prompt_template_manager or promptdepot files',
  )
    .argument('<path...>', 'files, folders or zips')
    .addOption(syntax('for files that do not say (default: detected)'))
    .action(async (bot, paths, options) => (await import('./exchange')).importFrom(bot, paths, options));

  onBot('export', 'write prompts in another format, naming anything lost')
    .argument('<out>', 'a folder; for template-manager also a .yaml file')
    .argument('[names...]', 'name or name@version (default: all)')
    .addOption(
      choice('--format <format>', 'by default template-manager for a .yaml file, else promptdepot', [
        'textprompts',
        'template-manager',
        'txt',
        'promptdepot',
      ]),
    )
    .option('--force', 'replace files that exist')
    .action(async (bot, out, names, options) =>
      (await import('./exchange')).exportTo(bot, out, names, options),
    );

  onBot('eval', 'run versions and models over a data set, and score them')
    .argument('<names...>', 'name@version for each column; after the first, the version alone will do')
    .option(
      '--dataset <name|file>',
      "one of the bot's tables, or a CSV, JSON, JSONL or XLSX file (default: as in eval.yaml)",
    )
    .option('--sheet <name>', 'the sheet of an XLSX file, by name or number')
    .option('--model <name>', 'a model of the bot (repeatable)', repeatable)
    .option('--index <name>', "searched with each row's question, for the context")
    .option(
      '--min-pass <percent>',
      'succeed if each column passes this share of rows (default: if no check fails)',
      wholeNumber(0, 100),
    )
    .option(
      '--flow [action]',
      'go through an action that uses the prompt, such as main:agent (default: the first)',
    )
    .option('--no-flow', 'send the prompt alone, whatever eval.yaml says')
    .option('--repeats <n>', 'ask for each cell this many times; all must pass', wholeNumber(1, MAX_REPEATS))
    .option(
      '--concurrency <n>',
      'calls at once (default: as in eval.yaml, else 4)',
      wholeNumber(1, MAX_CONCURRENCY),
    )
    .option(
      '--fresh [rows]',
      'ask again although the cache has the answer: for all rows, or such as 3,7',
      rowNumbers,
    )
    .option('--against <run>', 'compare with an earlier run: its id, or "last"')
    .option('--csv <file>', 'write the grid to this file')
    .option('--failures-only', 'leave the rows without a failure out of the CSV')
    .action(async (bot, names, options) => (await import('./eval')).evaluate(bot, names, options));
}
