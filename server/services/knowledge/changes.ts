import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { IndexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { nameSchema } from '@repartee/shared/bot/schema/names';
import { editYaml, type YamlEdit } from '@repartee/shared/bot/yaml/edit';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { cellText, findColumn, readTable } from '@repartee/shared/files/table';
import { NEW_INDEX_FILE } from '@repartee/shared/retrieval/index-file';
import { resolveInside } from '../../base/files/safe-path';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { checkFileSize } from './documents/limits';
import { knowledgeOf } from './knowledge';
import type { IncomingFile } from './read-file';

type FileOptions = IndexSettings['documents'][string];

export function checkIndexName(runtime: BotRuntime, index: string): void {
  const { error } = nameSchema.safeParse(index);
  if (!error || knowledgeOf(runtime).names().includes(index)) return;
  throw new ReparteeError('invalid_name', `"${index}" cannot name an index. ${error.issues[0]?.message}`);
}

/** RetentionHook files into an index, which is made if it is new, and gives the failures by file name. */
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
      // Tags are the author's and outlive a replaced file; the rest described the old bytes.
      options.set(name, { encoding, url, tags: tags ?? optionsOf(runtime, index, name)?.tags });
    } catch (error) {
      failures.set(name, error);
    }
  }
  if (options.size > 0) await setOptions(runtime, index, options);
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
  await setOptions(runtime, index, new Map([...doomed].map((file) => [file, {}])));
  await knowledge.refresh();
  return [...unmatched];
}

export async function removeIndex(runtime: BotRuntime, index: string): Promise<void> {
  const knowledge = knowledgeOf(runtime);
  knowledge.require(index);
  await rm(join(resolveInside(runtime.dir, 'knowledge'), index), { recursive: true });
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
  return runtime.draft.yaml.index.get(index)?.data?.documents[name];
}

async function setOptions(
  runtime: BotRuntime,
  index: string,
  options: Map<string, FileOptions>,
): Promise<void> {
  runtime.refresh();
  const path = ['yml', 'yaml']
    .map((ending) => `knowledge/${index}/index.${ending}`)
    .find((each) => runtime.files.has(each));
  const listed = new Map(Object.entries(runtime.draft.yaml.index.get(index)?.data?.documents ?? {}));
  const edits: YamlEdit[] = [];
  for (const [name, given] of options) {
    const entries = Object.entries(given).filter(([, value]) => value !== undefined);
    const value = entries.length > 0 ? Object.fromEntries(entries) : undefined;
    if (JSON.stringify(value) !== JSON.stringify(listed.get(name)))
      edits.push({ op: 'set', path: ['documents', name], value });
    if (value) listed.set(name, value);
    else listed.delete(name);
  }
  if (path && edits.length === 0) return;
  if (edits.length > 0 && listed.size === 0) edits.push({ op: 'delete', path: ['documents'] });
  const text = runtime.files.get(path ?? '') ?? NEW_INDEX_FILE;
  await runtime.write(
    new Map([[path ?? `knowledge/${index}/index.yaml`, edits.length > 0 ? editYaml(text, edits) : text]]),
  );
}
