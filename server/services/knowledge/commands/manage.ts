import { counted } from '@repartee/shared/text/wording';
import { type CommonOptions, print, printError, printJson, warn } from '../../../core/cli/output';
import { removeDocuments } from '../changes';
import { finishIndexing, withIndex } from './open';

export function remove(bot: string, index: string, names: string[], { json }: CommonOptions): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    const unknown = await removeDocuments(runtime, index, names);
    await finishIndexing(runtime, index);
    const removed = names.filter((name) => !unknown.includes(name));
    if (json) printJson({ removed, unknown });
    else for (const name of removed) print(`Removed ${name}`);
    for (const name of unknown)
      printError(`The index "${index}" has no document named "${name}". See "repartee knowledge list".`);
    if (unknown.length > 0) process.exitCode = 1;
  });
}

export function list(bot: string, index: string, { json }: CommonOptions): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    const { files } = await finishIndexing(runtime, index);
    if (json) return printJson({ files });
    for (const { name, state, chunks, problem, warnings = [] } of files) {
      print(`${name}: ${problem?.message ?? (state === 'off' ? 'switched off' : counted(chunks, 'chunk'))}`);
      for (const warning of warnings) warn(`${name}: ${warning}`);
    }
  });
}
