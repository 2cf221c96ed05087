import { isDeepStrictEqual } from 'node:util';
import { type IndexSettings, indexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { editYaml, type YamlEdit } from '@repartee/shared/bot/yaml/edit';
import { NEW_INDEX_FILE } from '@repartee/shared/retrieval/index-file';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

export function settingsOf(runtime: BotRuntime, index: string): IndexSettings {
  return runtime.draft.yaml.index.get(index)?.data ?? indexSettings();
}

/** Sets what index.yaml says of single files or sites, making it if it is new. An entry with no values is removed. */
export async function setEntries<Key extends 'documents' | 'sites'>(
  runtime: BotRuntime,
  index: string,
  key: Key,
  entries: Map<string, Partial<IndexSettings[Key][string]>>,
): Promise<void> {
  runtime.refresh();
  const path = ['yml', 'yaml']
    .map((ending) => `knowledge/${index}/index.${ending}`)
    .find((each) => runtime.files.has(each));
  const listed = new Map<string, object>(Object.entries(settingsOf(runtime, index)[key]));
  const edits: YamlEdit[] = [];
  for (const [name, given] of entries) {
    const values = Object.entries(given).filter(([, value]) => value !== undefined);
    const value = values.length > 0 ? Object.fromEntries(values) : undefined;
    if (!isDeepStrictEqual(value, listed.get(name))) edits.push({ op: 'set', path: [key, name], value });
    if (value) listed.set(name, value);
    else listed.delete(name);
  }
  if (path && edits.length === 0) return;
  if (edits.length > 0 && listed.size === 0) edits.push({ op: 'delete', path: [key] });
  const text = runtime.files.get(path ?? '') ?? NEW_INDEX_FILE;
  await runtime.write(
    new Map([[path ?? `knowledge/${index}/index.yaml`, edits.length > 0 ? editYaml(text, edits) : text]]),
  );
}
