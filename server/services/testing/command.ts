import { join } from 'node:path';
import { recordingPath } from '@repartee/shared/bot/schema/test-file';
import { didYouMean } from '@repartee/shared/bot/suggest';
import { writeRecording } from '@repartee/shared/dialogue/recording';
import { ReparteeError } from '@repartee/shared/errors';
import { type AnswerChange, answerChanges } from '@repartee/shared/testing/record-again';
import { isWorthKeeping, type TestResult } from '@repartee/shared/testing/run-test';
import { runSuite, type SuiteReport } from '@repartee/shared/testing/suite';
import { type CoverageKind, coverageKinds, tallyOf } from '@repartee/shared/testing/tally';
import { type Command, Option } from 'commander';
import { writeNamedFile } from '../../base/files/atomic';
import { explain } from '../../base/log/failures';
import { type CommonOptions, print, printJson, warn } from '../../core/cli/output';
import { withBot } from '../../core/cli/with-bot';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { formatPlace } from '../../core/workspace/runtime/format-problem';
import { junitReport } from './junit';
import { runnableBotOf } from './runnable-bot';
import { unloadedTests } from './unloaded';
import { describeReport, publishedReport } from './visitors/print';
import { visitDraft } from './visitors/send';

interface Options extends CommonOptions {
  junit?: string;
  record?: boolean;
  explore?: boolean;
}

const MAX_UNCOVERED = 20;

export function define(command: Command): void {
  command
    .argument('<bot>', "the bot's folder")
    .argument('[test...]', 'the tests to run, by file name without .yaml; all by default')
    .option('--junit <file>', 'also write the results as JUnit XML')
    .option('--record', 'really call models and services, and keep their replies for later runs')
    .addOption(
      new Option('--explore', 'send difficult visitors through the bot, in place of its tests').conflicts([
        'junit',
        'record',
      ]),
    )
    .action((dir: string, names: string[], options: Options) => {
      if (options.explore && names.length > 0)
        command.error('error: --explore takes no names of tests', { exitCode: 2 });
      return withBot(dir, options, (runtime) =>
        options.explore ? explore(runtime, options) : test(runtime, dir, names, options),
      );
    });
}

async function explore(runtime: BotRuntime, { json }: Options): Promise<void> {
  const bot = runtime.requireBot();
  const report = await visitDraft(runtime);
  if (json) printJson(publishedReport(bot, report));
  else print(describeReport(bot, report));
  if (report.findings.length > 0) process.exitCode = 1;
}

async function test(runtime: BotRuntime, dir: string, names: string[], options: Options): Promise<void> {
  const runnable = runnableBotOf(runtime);
  const known = runnable.bot.yaml.test;
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined)
    throw new ReparteeError(
      'test_not_found',
      `There is no test "${unknown}" in tests/.${didYouMean(unknown, known.keys())}`,
    );

  const { tests: ran, coverage } = await runSuite(runnable, {
    only: names.length > 0 ? names : undefined,
    record: options.record,
    async onResult(result, recording) {
      const changes = options.record && recording.calls.length > 0 ? answerChanges(runnable.bot, result) : [];
      if (!options.json) print([describeResult(result, dir), ...changes.flatMap(describeChange)].join('\n'));
      const [path, text] = [recordingPath(result.id), writeRecording(recording)];
      const isNew = text !== (runtime.files.get(path) ?? null);
      if (options.record && isNew && isWorthKeeping({ result, recording }))
        await runtime.write(new Map([[path, text]]));
    },
  });
  const unloaded = names.length > 0 ? [] : unloadedTests(runtime);
  const tests = [...ran, ...unloaded];
  if (tests.length === 0)
    warn('This bot has no tests. Save a chat as one in the studio, or add a file to tests/.');
  if (options.json) printJson(published({ tests, coverage }));
  else
    print(
      [
        ...unloaded.map((result) => describeResult(result, dir)),
        ...summary(runtime, { tests, coverage }),
      ].join('\n'),
    );
  if (options.junit) await writeReport(options.junit, junitReport(runtime.id, tests));
  if (tests.some(({ status }) => status !== 'passed')) process.exitCode = 1;
}

async function writeReport(file: string, xml: string): Promise<void> {
  try {
    await writeNamedFile(file, xml);
  } catch (cause) {
    throw new ReparteeError('cannot_write', `${file} cannot be written: ${explain(cause).message}`, {
      cause,
    });
  }
}

function counts(tests: readonly TestResult[]): { passed: number; failed: number } {
  const passed = tests.filter(({ status }) => status === 'passed').length;
  return { passed, failed: tests.length - passed };
}

function published({ tests, coverage }: SuiteReport): object {
  return {
    ...counts(tests),
    tests: tests.map(({ name, file, status, failure, withoutModel }) => ({
      name,
      file,
      status,
      failure,
      withoutModel,
    })),
    coverage: {
      ...tallyOf(coverage, 'block'),
      branches: tallyOf(coverage, 'branch'),
      edges: tallyOf(coverage, 'edge'),
      uncovered: coverage.flatMap(({ covered, kind, label, place }) =>
        covered ? [] : [{ kind, label, file: place.file }],
      ),
    },
  };
}

function describeChange({ turn, was, is }: AnswerChange): string[] {
  return was ? [`      turn ${turn} was: ${was.join(' ')}`, `      turn ${turn} is:  ${is.join(' ')}`] : [];
}

function describeResult(
  { name: title, file, status, failure, withoutModel }: TestResult,
  dir: string,
): string {
  const name = withoutModel ? `${title} (without the model, until it is run with --record)` : title;
  if (!failure) return `pass  ${name}`;
  const { code, line, turn, message } = failure;
  const lines = [
    `${join(dir, file)}:${line}${turn ? `: turn ${turn}` : ''}`,
    ...message.split('\n'),
    ...(code === 'missing_recording' || code === 'stale_recording' || code === 'bad_recording'
      ? ['Run it with --record to make the calls and keep their replies.']
      : []),
  ];
  return [`${status === 'error' ? 'ERROR' : 'FAIL '} ${name}`, ...lines.map((text) => `      ${text}`)].join(
    '\n',
  );
}

function summary({ draft }: BotRuntime, { tests, coverage }: SuiteReport): string[] {
  const { passed, failed } = counts(tests);
  const shares = Object.entries(coverageKinds).map(([kind, plural]) => {
    const { covered, total } = tallyOf(coverage, kind as CoverageKind);
    return `${covered} of ${total} ${plural}`;
  });
  const gaps = tests.length > 0 ? coverage.filter(({ covered }) => !covered) : [];
  return [
    '',
    `${passed} passed, ${failed} failed. Covered: ${shares.join(', ')}.`,
    ...gaps
      .slice(0, MAX_UNCOVERED)
      .map(({ kind, label, place }) => `  ${formatPlace(draft, place)}: ${kind} not covered: ${label}`),
    ...(gaps.length > MAX_UNCOVERED ? [`  and ${gaps.length - MAX_UNCOVERED} more, which --json lists`] : []),
  ];
}
