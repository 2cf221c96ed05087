import { parseFile } from '@repartee/shared/bot/read/parse-file';
import { indexSchema, withQuotedAnswers } from '@repartee/shared/bot/schema/knowledge-index';
import { type Question, questionSetSchema } from '@repartee/shared/bot/schema/question-set';
import { ReparteeError } from '@repartee/shared/errors';
import { type Evaluation, evaluate } from '@repartee/shared/retrieval/evaluate/evaluate';
import { figuresOf } from '@repartee/shared/retrieval/evaluate/figures';
import { questionColumns, questionsFromTable } from '@repartee/shared/retrieval/evaluate/import-questions';
import type { z } from 'zod';
import { readNamedFile } from '../../../core/cli/named-file';
import { type CommonOptions, print, printJson, warn } from '../../../core/cli/output';
import { readTextFile } from '../../../core/cli/read-text-file';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { formatProblem } from '../../../core/workspace/runtime/format-problem';
import { readDataset } from '../documents/read-dataset';
import { keepEvaluation } from '../kept-evaluations';
import { retrievalPorts } from '../ports';
import { trialIndex } from '../trial';
import { finishIndexing, warnOfProblems, withIndex } from './open';

interface EvalOptions extends CommonOptions {
  depth: number;
  sheet?: string;
  judge?: string;
  compare?: string;
  quote?: boolean;
}

export function evaluateIndex(
  bot: string,
  index: string,
  source: string | undefined,
  options: EvalOptions,
): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    warnOfProblems(await finishIndexing(runtime, index));
    const { questions, set } = await questionsOf(runtime, index, source, options);
    const other = options.compare ? [await readYaml(options.compare, indexSchema)] : [];
    const runs: Evaluation[] = [];
    for (const settings of [undefined, ...other]) {
      const tried = await trialIndex(runtime, index, settings);
      const { quote = false } = options;
      if (quote) tried.settings = withQuotedAnswers(tried.settings);
      const run = await evaluate([tried], questions, {
        ...options,
        ports: retrievalPorts(runtime),
        bot: runtime.bot,
      });
      if (set) await keepEvaluation(runtime, index, run, { set, isTrial: !!settings, isQuoted: quote });
      runs.push(run);
    }
    for (const warning of new Set(runs.flatMap(({ rows }) => rows.flatMap((row) => row.warnings))))
      warn(warning);
    if (options.json) return printJson({ ...runs[0], compared: runs[1] });

    const labelled = questions.filter((question) => question.model_labelled).length;
    print(`${questions.length} questions${labelled > 0 ? `, ${labelled} of them model-labelled` : ''}`);
    const line = (label: string, cells: string[]) =>
      print(label.padEnd(24) + cells.map((cell) => cell.padStart(12)).join(''));
    if (options.compare) line('', ['current', 'compared']);
    for (const { label, texts } of figuresOf(runs.map(({ summary }) => summary))) line(label, texts);
  });
}

/** `set` names the index's question set, when the questions are those of just one. */
async function questionsOf(
  runtime: BotRuntime,
  index: string,
  source: string | undefined,
  options: EvalOptions,
): Promise<{ questions: Question[]; set?: string }> {
  const prefix = `${index}/questions/`;
  const sets = [...runtime.draft.yaml.questions].filter(([name]) =>
    source ? name === prefix + source : name.startsWith(prefix),
  );
  const isFile = sets.length === 0 && source?.includes('.');
  const questions =
    source && isFile
      ? await readQuestions(source, options)
      : sets.flatMap(([, set]) => set.data?.questions ?? []);
  const set = sets.length === 1 ? sets[0]?.[0].slice(prefix.length) : undefined;
  if (questions.length > 0) return { questions, set };
  throw new ReparteeError(
    'no_questions',
    `There are no questions in ${isFile ? source : `knowledge/${prefix}${source ? `${source}.yaml` : ''}`}. Write some in the studio, under Evaluate, or name a CSV file with the columns question and document.`,
  );
}

async function readQuestions(path: string, { encoding, sheet }: EvalOptions): Promise<Question[]> {
  if (/\.ya?ml$/i.test(path)) return (await readYaml(path, questionSetSchema, encoding)).questions;
  const table = await readDataset(path, await readNamedFile(path), {
    expect: questionColumns,
    encoding,
    sheet,
  });
  for (const warning of table.warnings) warn(`${path}: ${warning}`);
  return questionsFromTable(table, path);
}

async function readYaml<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
  encoding?: string,
): Promise<z.output<Schema>> {
  const { data, problems } = parseFile(path, await readTextFile(path, encoding), schema);
  if (data !== undefined) return data;
  throw new ReparteeError('bad_file', problems.map((problem) => formatProblem(problem)).join('\n'));
}
