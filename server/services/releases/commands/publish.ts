import { dirname, join, relative } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import {
  describeFailure,
  MAX_NOTE_LENGTH,
  type PublishStep,
  publishSteps,
} from '@repartee/shared/releases/release';
import { type Command, InvalidArgumentError } from 'commander';
import { type CommonOptions, inform, print, printError, printJson, warn } from '../../../core/cli/output';
import { withBot } from '../../../core/cli/with-bot';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { formatProblem } from '../../../core/workspace/runtime/format-problem';
import { shadowedStateDir } from '../../../core/workspace/state-dir';
import { type PublishResult, publish } from '../publish';
import { commandActor } from './with-releases';

interface Options extends CommonOptions {
  note?: string;
  override?: string;
}

const MAX_LISTED = 30;

export function define(command: Command): void {
  command
    .argument('<bot>', "the bot's folder")
    .option('--note <text>', 'what changed, for the list of releases', shortText)
    .option('--override <reason>', 'publish even if the check or a test fails, and record why', reason)
    .action((dir: string, options: Options) => withBot(dir, options, (draft) => run(draft, dir, options)));
}

function shortText(text: string): string {
  if (text.length <= MAX_NOTE_LENGTH) return text;
  throw new InvalidArgumentError(`Give at most ${MAX_NOTE_LENGTH} characters.`);
}

function reason(text: string): string {
  if (text.trim()) return shortText(text);
  throw new InvalidArgumentError('Say why it should be published all the same.');
}

async function run(draft: BotRuntime, dir: string, { note, override, json }: Options): Promise<void> {
  const stop = new AbortController();
  process.on('SIGINT', () => stop.abort(new ReparteeError('cancelled', 'Nothing was published.')));
  let current: PublishStep | undefined;
  const result = await publish(draft, {
    author: commandActor(),
    note,
    override,
    signal: stop.signal,
    onProgress({ step }) {
      if (step !== current && process.stderr.isTTY) inform(`${publishSteps[step]}…`);
      current = step;
    },
  });
  if (json) printJson(result);
  else for (const line of describe(draft, result, dir)) print(line);

  if (result.release === null) {
    const remedy = 'Mend that, or publish with --override "<reason>".';
    printError(`Nothing was published: ${describeFailure(result)}. ${remedy}`);
    process.exitCode = 1;
  } else tellWhereToServe(draft);
}

function describe({ id }: BotRuntime, result: PublishResult, dir: string): string[] {
  const { release, override, problems, tests, changes } = result;
  const findings = [
    ...problems.map((problem) => formatProblem(problem, dir)),
    ...tests.failed.map(({ name, file, line, message }) => `${join(dir, file)}:${line}: ${name}: ${message}`),
  ];
  if (release === null) return findings;
  const ran = tests.passed + tests.failed.length;
  return [
    ...findings,
    ...changes.slice(0, MAX_LISTED).map(({ status, path }) => `${status.padEnd(8)}${path}`),
    ...(changes.length > MAX_LISTED ? [`and ${changes.length - MAX_LISTED} more, which --json lists`] : []),
    ran > 0 ? `Tests: ${tests.passed} passed, ${tests.failed.length} failed.` : 'This bot has no tests.',
    `Release ${release} of ${id} is live${override ? ', with an override' : ''}.`,
  ];
}

function tellWhereToServe({ workspace, dir }: BotRuntime): void {
  if (workspace.databaseLocation.kind === 'postgres') return;
  const folderOf = (stateDir: string): string => relative('.', dirname(stateDir)) || '.';
  inform(`To serve it, run: repartee serve ${folderOf(workspace.stateDir)}`);
  const above = shadowedStateDir(dir);
  if (above)
    warn(
      `This bot has its own .repartee, so a server that is running on ${folderOf(above)} does not see it.`,
    );
}
