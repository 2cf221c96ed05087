import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileOptions } from '@repartee/shared/bot/schema/knowledge-index';
import { nameSchema } from '@repartee/shared/bot/schema/names';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { cellText, findColumn, readTable } from '@repartee/shared/files/table';
import { resolveInside } from '../../base/files/safe-path';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { checkFileSize } from './documents/limits';
import { setEntries, settingsOf } from './index-file';
import { moveEvaluations } from './kept-evaluations';
import { knowledgeOf } from './knowledge';
import type { IncomingFile } from './read-file';

export function checkIndexName(runtime: BotRuntime, index: string): void {
  const { error } = nameSchema.safeParse(index);
  if (!error || knowledgeOf(runtime).names().includes(index)) return;
  throw new ReparteeError('invalid_name', `"${index}" cannot name an index. ${error.issues[0]?.message}`);
}

/** Copies files into an index, which is made if it is new, and gives the failures by file name. */
export async function addFiles(
  runtime: BotRuntime,
  index: string,
  files: IncomingFile[],
): Promise<Map<string, unknown>> {
  checkIndexName(runtime, index);
  const knowledge = knowledgeOf(runtime);
  const failures = new Map<string, unknown>();
  const options = new Map<string, FileOptions>();
  for (const { name, bytes, encoding, url, tags } of files) {
    try {
      const data = await bytes();
      checkFileSize(data.length);
      await knowledge.folder(index).write(name, data);
      // The encoding and the address described the old bytes; the rest is the author's and outlives them.
      const before = optionsOf(runtime, index, name);
      options.set(name, { ...before, encoding, url, tags: tags ?? before?.tags });
    } catch (error) {
      failures.set(name, error);
    }
  }
  if (options.size > 0) await setEntries(runtime, index, 'documents', options);
  await knowledge.refresh();
  return failures;
}

/** Removes files, folders of them, or single records of JSONL files. Gives the names that matched nothing. */
export async function removeDocuments(
  runtime: BotRuntime,
  index: string,
  names: string[],
): Promise<string[]> {
  const knowledge = knowledgeOf(runtime);
  knowledge.require(index);
  const folder = knowledge.folder(index);
  const present = [...folder.list().keys()];
  const filesNamed = (name: string) =>
    present.filter((file) => `${file}/`.normalize().startsWith(`${name.replace(/\/$/, '')}/`.normalize()));
  const doomed = new Set(names.flatMap(filesNamed));
  for (const file of doomed) await folder.remove(file);

  const ids = new Set(names.filter((name) => filesNamed(name).length === 0));
  const unmatched = new Set(ids);
  for (const file of present.filter(
    (name) => ids.size > 0 && /\.(jsonl|ndjson)$/i.test(name) && !doomed.has(name),
  )) {
    const { text } = decodeText(await readFile(folder.pathOf(file)), optionsOf(runtime, index, file));
    const { kept, removed } = withoutRecords(text, ids);
    if (removed.length === 0) continue;
    for (const id of removed) unmatched.delete(id);
    if (kept.trim())
      await folder.write(
        file,
        Buffer.from(optionsOf(runtime, index, file)?.encoding ? `\ufeff${kept}` : kept),
      );
    else {
      await folder.remove(file);
      doomed.add(file);
    }
  }
  await dropFromSites(runtime, index, [...doomed]);
  await forgetFiles(runtime, index, [...doomed]);
  return [...unmatched];
}

/** Brings the settings and the index into line with files that were removed. */
export async function forgetFiles(runtime: BotRuntime, index: string, files: string[]): Promise<void> {
  await setEntries(runtime, index, 'documents', new Map(files.map((file) => [file, {}])));
  await knowledgeOf(runtime).refresh();
}

export async function removeIndex(runtime: BotRuntime, index: string): Promise<void> {
  const knowledge = knowledgeOf(runtime);
  knowledge.require(index);
  await rm(join(resolveInside(runtime.dir, 'knowledge'), index), { recursive: true });
  await moveEvaluations(runtime, index);
  runtime.refresh();
  await knowledge.refresh();
}

function withoutRecords(text: string, ids: Set<string>): { kept: string; removed: string[] } {
  const idOf = (line: string): string => {
    try {
      const table = readTable(line, 'line.jsonl');
      return cellText(table.rows[0]?.[findColumn(table, '_id', 'id') ?? '']);
    } catch {
      return '';
    }
  };
  const lines = text.split('\n').map((line) => ({ line, id: idOf(line) }));
  return {
    kept: lines.flatMap(({ line, id }) => (id && ids.has(id) ? [] : line)).join('\n'),
    removed: lines.map(({ id }) => id).filter((id) => id && ids.has(id)),
  };
}

function optionsOf(runtime: BotRuntime, index: string, name: string): FileOptions | undefined {
  return settingsOf(runtime, index).documents[name];
}

/** So that a refresh does not bring back a page that was deleted. A site goes with its last page. */
async function dropFromSites(runtime: BotRuntime, index: string, deleted: string[]): Promise<void> {
  const left = [...knowledgeOf(runtime).folder(index).list().keys()];
  const changes = Object.entries(settingsOf(runtime, index).sites).flatMap(([name, site]) => {
    const isOwn = (file: string) => file.startsWith(`${name}/`);
    const pages = deleted.filter(isOwn).flatMap((file) => optionsOf(runtime, index, file)?.url ?? []);
    const skip = [...new Set([...(site.skip ?? []), ...pages])];
    return pages.length > 0 ? [[name, left.some(isOwn) ? { ...site, skip } : {}] as const] : [];
  });
  if (changes.length > 0) await setEntries(runtime, index, 'sites', new Map(changes));
}
