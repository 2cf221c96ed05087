import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { inspect } from 'node:util';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { explain, INTERNAL_ERROR } from '../../base/log/failures';
import { withSourcePositions } from '../../base/log/source-positions';
import { printError, printJson } from '../../core/cli/output';
import { commands, DEFAULT_COMMAND } from './commands';

const FAILED = 1;
const WRONG_CALL = 2;

/** Runs one command line, and leaves its outcome in `process.exitCode`. */
export async function runProgram(given: string[]): Promise<void> {
  const args = normalize(given);
  try {
    const program = await createProgram(args[0] === 'help' ? args[1] : args[0]);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = report(error, args.includes('--json'));
  }
}

/** Puts the command first. A first word that is neither a command nor a folder is left to be reported as a slip. */
function normalize(args: string[]): string[] {
  const [first, second = '', ...rest] = args;
  if (first === undefined) return [DEFAULT_COMMAND];
  if (first === '--json' && Object.hasOwn(commands, second)) return [second, ...rest, first];
  if (Object.hasOwn(commands, first) || ['help', '-h', '--help', '-V', '--version'].includes(first))
    return args;
  return /^-|[/\\]/.test(first) || existsSync(first) ? [DEFAULT_COMMAND, ...args] : args;
}

async function createProgram(called: string | undefined): Promise<Command> {
  const program = new Command('repartee')
    .description('Design chatbots and their prompts in the browser, and run them.')
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride()
    .hook('preAction', (_program, command) => checkEncoding(command));
  for (const [name, { summary, load }] of Object.entries(commands)) {
    const command = program.command(name).summary(summary).description(summary);
    if (name !== called) continue;
    (await load()).define(command);
    addCommonOptions(command);
  }
  return program;
}

function addCommonOptions(command: Command): void {
  for (const subcommand of command.commands) addCommonOptions(subcommand);
  if (command.commands.length) return;
  command.registeredArguments.find((argument) => argument.name() === 'bot')?.argParser(botFolder);
  const common = [
    new Option('--json', 'print the result as JSON'),
    new Option('--encoding <name>', 'the encoding of text that is not Unicode, such as windows-1251'),
  ];
  for (const option of common) {
    if (!command.options.some(({ long }) => long === option.long)) command.addOption(option);
  }
}

/** A bot may be named by its settings file. */
function botFolder(path: string): string {
  return /^bot\.ya?ml$/.test(basename(path)) ? dirname(path) : path;
}

async function checkEncoding(command: Command): Promise<void> {
  const { encoding } = command.opts<{ encoding?: string }>();
  if (!encoding) return;
  const { encodingNamed } = await import('@repartee/shared/files/decode');
  try {
    encodingNamed(encoding);
  } catch (error) {
    command.error(`error: ${explain(error).message}`);
  }
}

function report(error: unknown, asJson: boolean): number {
  // Commander has printed its own errors, but not one that an action threw.
  if (error instanceof InvalidArgumentError) printError(error.message);
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;

  const failure = explain(error);
  if (asJson) printJson({ error: failure });
  printError(failure.message);
  if (process.env.REPARTEE_DEBUG) console.error(withSourcePositions(inspect(error)));
  else if (failure.code === INTERNAL_ERROR) console.error('Set REPARTEE_DEBUG=1 to see where this happened.');
  return FAILED;
}
