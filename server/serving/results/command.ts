import { type ResultFilters, runStatuses } from '@repartee/shared/results/filters';
import type { ResultRow } from '@repartee/shared/results/rows';
import { valueText } from '@repartee/shared/results/value-text';
import { oneLine } from '@repartee/shared/text/wording';
import { type Command, Option } from 'commander';
import { type CommonOptions, print, printExactly, warn } from '../../core/cli/output';
import { BOT_ARGUMENT, withReleases } from '../../services/releases/commands/with-releases';
import { batchesOf, exporters } from './export';
import { fieldsByForm } from './summary';

type Options = CommonOptions & Pick<ResultFilters, 'status'> & { csv?: boolean };

export function define(command: Command): void {
  command
    .argument('<bot>', BOT_ARGUMENT)
    .argument('[form]', "a form's name; without it, all of them")
    .addOption(new Option('--csv', 'print a table for a spreadsheet').conflicts('json'))
    .addOption(new Option('--status <status>', 'only the runs that have it').choices(runStatuses))
    .action(printResults);
}

function printResults(dir: string, form: string | undefined, options: Options): Promise<void> {
  return withReleases(dir, options, async (workspace, bot) => {
    const db = await workspace.database();
    const filters = { form, status: options.status };
    const forms = [...(await fieldsByForm(db, bot)).keys()];
    if (form && forms.length > 0 && !forms.includes(form))
      warn(`No form named "${form}" has results. These have: ${forms.join(', ')}.`);
    if (options.csv || options.json) {
      const pieces = exporters[options.csv ? 'csv' : 'json'](db, bot, filters);
      for await (const piece of pieces) options.csv ? printExactly(piece) : process.stdout.write(piece);
    } else if (forms.length === 0) {
      print(`${bot} has no results. They come when visitors of the published bot start a named form.`);
    } else {
      for await (const rows of batchesOf(db, bot, filters)) print(rows.map(describe).join('\n'));
    }
  });
}

function describe({ started, form, status, field, values, failure }: ResultRow): string {
  const answers = Object.entries(values).flatMap(([name, value]) =>
    value === null ? [] : `${name}: ${oneLine(valueText(value))}`,
  );
  const ending = failure ? `completed, but a call failed (${oneLine(failure)})` : status;
  const outcome = status === 'completed' ? ending : `${status} at ${field ?? 'the read-back'}`;
  return [`${started.slice(0, 10)} ${started.slice(11, 16)} UTC`, form, outcome, ...answers].join('  ');
}
