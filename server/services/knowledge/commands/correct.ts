import type { FileOptions } from '@repartee/shared/bot/schema/knowledge-index';
import { ReparteeError } from '@repartee/shared/errors';
import { type CommonOptions, print, printJson } from '../../../core/cli/output';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { setEntries, settingsOf } from '../index-file';
import { knowledgeOf } from '../knowledge';
import { finishIndexing, withIndex } from './open';

interface CorrectOptions extends CommonOptions {
  find: string;
  replace: string;
  record?: string;
}

export function correct(
  bot: string,
  index: string,
  file: string,
  { json, find, replace, record }: CorrectOptions,
): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    const before = settingsOf(runtime, index).documents[file]?.corrections;
    if (!find) throw new ReparteeError('text_not_found', 'Give the text to correct with --find.');
    await change(runtime, index, [file], { corrections: [...(before ?? []), { find, replace, record }] });
    const { files } = await finishIndexing(runtime, index);
    const { stale, problem } = files.find(({ name }) => name === file) ?? {};
    if (problem || stale?.includes(before?.length ?? 0)) {
      await change(runtime, index, [file], { corrections: before });
      throw new ReparteeError(
        problem?.code ?? 'text_not_found',
        problem?.message ??
          `${file} does not have that text. Copy it, in whole words, from "repartee knowledge extract".`,
      );
    }
    if (json) printJson({ corrected: file });
    else print(`Corrected ${file}`);
  });
}

export function switchFiles(
  bot: string,
  index: string,
  files: string[],
  enabled: boolean,
  { json }: CommonOptions,
): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    await change(runtime, index, files, { enabled: enabled ? undefined : false });
    await finishIndexing(runtime, index);
    if (json) printJson({ files, enabled });
    else for (const file of files) print(`Switched ${enabled ? 'on' : 'off'} ${file}`);
  });
}

async function change(
  runtime: BotRuntime,
  index: string,
  files: string[],
  changes: Partial<FileOptions>,
): Promise<void> {
  const knowledge = knowledgeOf(runtime);
  knowledge.require(index);
  const present = knowledge.folder(index).list();
  const unknown = files.find((file) => !present.has(file));
  if (unknown !== undefined) {
    throw new ReparteeError(
      'document_not_found',
      `The index "${index}" has no file named "${unknown}". See "repartee knowledge list".`,
    );
  }
  const { documents } = settingsOf(runtime, index);
  await setEntries(
    runtime,
    index,
    'documents',
    new Map(files.map((file) => [file, { ...documents[file], ...changes }])),
  );
  await knowledge.refresh();
}
