import { basename, dirname, resolve } from 'node:path';
import { type Failure, ReparteeError } from '@repartee/shared/errors';
import { STALE_CORRECTION } from '@repartee/shared/retrieval/corrections';
import { counted } from '@repartee/shared/text/wording';
import { explain } from '../../../base/log/failures';
import { type CommonOptions, print, printError, printJson, warn } from '../../../core/cli/output';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { addFiles, checkIndexName } from '../changes';
import { type Intake, intakeOfPath, unpack } from '../intake';
import { knowledgeOf } from '../knowledge';
import { type IncomingFile, readToCache } from '../read-file';
import { naming } from './naming';
import { finishIndexing, withIndex } from './open';

interface AddOptions extends CommonOptions {
  tag?: string[];
}

export function add(bot: string, index: string, paths: string[], options: AddOptions): Promise<void> {
  return withIndex(bot, index, async (runtime) => {
    checkIndexName(runtime, index);
    const failed: (Failure & { name: string })[] = [];
    const fail = (name: string, error: unknown): void => {
      failed.push({ name, ...explain(error) });
      printError(naming(name, error).message);
    };

    // Each is read before it is copied, so that a bad file never takes the place of a good one.
    const cache = knowledgeOf(runtime).cacheOf(index);
    const attempts = (await gather(runtime, paths, fail)).map(async (given): Promise<IncomingFile[]> => {
      const file = { ...given, encoding: options.encoding ?? given.encoding, tags: options.tag };
      try {
        for (const warning of (await readToCache(file, cache)).warnings) warn(`${file.name}: ${warning}`);
        return [file];
      } catch (error) {
        fail(file.name, error);
        return [];
      }
    });
    const files = (await Promise.all(attempts)).flat();
    for (const [name, error] of await addFiles(runtime, index, files)) fail(name, error);

    const names = new Set(files.map(({ name }) => name));
    const status = knowledgeOf(runtime).names().includes(index)
      ? await finishIndexing(runtime, index)
      : undefined;
    const own = status?.files.filter(({ name }) => names.has(name)) ?? [];
    for (const { name, problem } of own)
      if (problem) fail(name, new ReparteeError(problem.code, problem.message));
    for (const { name, stale } of own) if (stale?.length) warn(`${name}: ${STALE_CORRECTION}`);
    const added = own
      .filter(({ problem }) => !problem)
      .map(({ name, documents = 0, chunks }) => ({ name, documents, chunks }));

    if (options.json) printJson({ added, failed });
    else
      for (const { name, documents, chunks } of added)
        print(`${name}: ${documents > 1 ? `${documents} documents, ` : ''}${counted(chunks, 'chunk')}`);
    if (failed.length > 0) process.exitCode = 1;
  });
}

async function gather(
  runtime: BotRuntime,
  paths: string[],
  fail: (name: string, error: unknown) => void,
): Promise<IncomingFile[]> {
  const files = new Map<string, IncomingFile>();
  for (const path of new Set(paths)) {
    try {
      const intake = await intakeOf(runtime, path);
      for (const name of intake.skipped)
        warn(`${path}: skipped ${name}, which is not in a supported format.`);
      for (const file of intake.files) {
        const holder = basename(file.name === basename(path) ? dirname(resolve(path)) : resolve(path));
        const name = files.has(file.name) ? `${holder}/${file.name}` : file.name;
        if (name !== file.name)
          warn(`Two files are named ${file.name}, so the one in ${path} is added as ${name}.`);
        files.set(name, { ...file, name });
      }
    } catch (error) {
      fail(path, error);
    }
  }
  return [...files.values()];
}

async function intakeOf(runtime: BotRuntime, path: string): Promise<Intake> {
  if (!/^https?:\/\//i.test(path)) return intakeOfPath(path);
  const { fetchDocument } = await import('../from-url');
  return unpack(await fetchDocument(runtime.workspace, path));
}
