import { applyChanges } from '@repartee/shared/bot/files';
import { loadBot } from '@repartee/shared/bot/load';
import type { RunnableBot } from '@repartee/shared/dialogue/recorded-turn';
import { filesOfPrompt } from '@repartee/shared/prompts/library';
import { findEntry, findSource } from '@repartee/shared/prompts/reference';
import { z } from 'zod';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { pinOf } from '../testing/pin';
import { openRelease } from './published';

/** A version of a bot that can stand on one side of a comparison. A new kind needs only to give a `RunnableBot`. */
export const versionSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('draft') }),
  z.object({ kind: z.literal('pinned') }),
  z.object({ kind: z.literal('release'), number: z.int().min(1) }),
  z.object({ kind: z.literal('prompt'), reference: z.string().describe('As name@version.') }),
]);

export type BotVersion = z.output<typeof versionSchema>;

export async function runnableVersion(
  version: BotVersion,
  draft: RunnableBot,
  runtime: BotRuntime,
): Promise<RunnableBot> {
  switch (version.kind) {
    case 'draft':
      return draft;
    case 'pinned':
      return (await import('../testing/runnable-bot')).runnableBotOf(
        await pinOf(runtime).open(),
        draft.ports.signal,
      );
    case 'release': {
      const release = await openRelease(runtime.workspace, runtime.id, version.number);
      return (await import('../testing/runnable-bot')).runnableBotOf(release.runtime, draft.ports.signal);
    }
    case 'prompt':
      return withPrompt(draft, version.reference);
  }
}

/** Every version gets the chosen one's text, so it is used whichever version or label a caller names. */
function withPrompt(runnable: RunnableBot, reference: string): RunnableBot {
  const { files } = runnable.bot;
  const { name, text } = findSource(files, reference);
  const changes = new Map(filesOfPrompt(findEntry(files, name)).map(({ file }) => [file, text]));
  return { ...runnable, bot: loadBot(applyChanges(files, changes), runnable.bot).draft };
}
