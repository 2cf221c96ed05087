import { join } from 'node:path';
import { TemplateError } from '@repartee/shared/templates/error';
import { type CommonOptions, printError, printJson } from '../../../core/cli/output';
import { withBot } from '../../../core/cli/with-bot';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';

/** Reports a template's fault with its place. `dir` is what the error's file is relative to. */
export async function reportingLines(
  dir: string,
  { json }: CommonOptions,
  work: () => unknown,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const { code, message, file = '', line = 1 } = error;
    if (json) printJson({ error: { code, message, line } });
    printError(`${join(dir, file)}:${line}: ${message}`);
    process.exitCode = 1;
  }
}

export function withPrompts(
  dir: string,
  options: CommonOptions,
  work: (runtime: BotRuntime) => unknown,
): Promise<void> {
  return reportingLines(dir, options, () => withBot(dir, options, work));
}
