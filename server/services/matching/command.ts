import type { Matching } from '@repartee/shared/matching/decision';
import { type ExportKind, exporters, lineOf } from '@repartee/shared/matching/export';
import { type Records, recordsOf } from '@repartee/shared/matching/records';
import { type Command, Option } from 'commander';
import { runTask } from '../../base/tasks/run-task';
import type { Progress } from '../../base/tasks/task';
import { repeatable } from '../../core/cli/arguments';
import { readNamedFile } from '../../core/cli/named-file';
import { type CommonOptions, inform, print, printExactly, printJson, warn } from '../../core/cli/output';
import { isSpreadsheet, readDataset } from '../knowledge/documents/read-dataset';
import { matchRecordsTask } from './task-definitions';

interface MatchOptions extends CommonOptions {
  export?: ExportKind;
  sheet?: string[];
  bot?: string;
  model?: string;
}

const PROGRESS_EVERY_MS = 1000;

export function define(command: Command): void {
  command
    .argument('<a>', 'a table: CSV, TSV, XLSX, JSON or JSON Lines')
    .argument('[b]', 'a second table; without it, duplicates are looked for within the first')
    .addOption(new Option('--export <kind>', 'print CSV').choices(Object.keys(exporters)).conflicts('json'))
    .option(
      '--sheet <name>',
      'the sheet of an XLSX file, by name or number; give it twice for two',
      repeatable,
    )
    .option('--bot <dir>', "use this bot's kept decisions, and its model for unsure pairs")
    .option('--model <name>', "one of that bot's models, other than the default")
    .action(match);
}

async function open(path: string, encoding?: string, sheet?: string): Promise<Records> {
  const table = await readDataset(path, await readNamedFile(path), { encoding, sheet });
  for (const warning of table.warnings) warn(`${path}: ${warning}`);
  return recordsOf(table, path, warn);
}

function progressPrinter(): (progress: Progress) => void {
  let last = Date.now();
  return ({ stage, done, total }) => {
    if (Date.now() - last < PROGRESS_EVERY_MS) return;
    last = Date.now();
    inform(`${stage}: ${done} of ${total}`);
  };
}

async function consultBot(dir: string, matching: Matching, options: MatchOptions): Promise<Matching> {
  const [{ withBot }, { judgeUnsure }, { withKeptDecisions }] = await Promise.all([
    import('../../core/cli/with-bot'),
    import('./judge-unsure'),
    import('./store'),
  ]);
  return withBot(dir, options, async (runtime) => {
    await judgeUnsure(runtime, matching, { model: options.model, onProgress: progressPrinter(), warn });
    return withKeptDecisions(runtime, matching);
  });
}

async function match(
  a: string,
  b: string | undefined,
  options: MatchOptions,
  command: Command,
): Promise<void> {
  if (options.model && !options.bot) command.error('error: --model needs --bot, the bot that has the model.');
  const { encoding, sheet: [first, second = first] = [] } = options;
  if (first && ![a, b ?? ''].some(isSpreadsheet)) command.error('error: --sheet needs an XLSX file.');
  const tables = { a: await open(a, encoding, first), b: b ? await open(b, encoding, second) : undefined };
  const found = {
    ...tables,
    ...(await runTask(matchRecordsTask, tables, { onProgress: progressPrinter() })),
  };
  const matching = options.bot ? await consultBot(options.bot, found, options) : found;

  const lines = matching.pairs.map((pair) => lineOf(matching, pair));
  if (options.export) printExactly(exporters[options.export](matching));
  else if (options.json) lines.forEach(printJson);
  else for (const line of lines) print(Object.values(line).join('\t'));
  const tally = (judgement: string) => lines.filter((line) => line.judgement === judgement).length;
  inform(`Duplicates: ${tally('duplicate')}. To review: ${tally('review')}.`);
}
