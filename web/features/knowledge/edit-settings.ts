import type { FileOptions } from '@repartee/shared/bot/schema/knowledge-index';
import { editYaml, type YamlEdit } from '@repartee/shared/bot/yaml/edit';
import { editFile, getBot } from '../../kit/bot/store';
import { settingsPath } from './queries';

export function editSettings(label: string, index: string, edits: YamlEdit[]): boolean {
  return editFile(label, settingsPath(getBot(), index), (text) => editYaml(text, edits));
}

export function setFileOption<Key extends keyof FileOptions>(
  label: string,
  index: string,
  file: string,
  key: Key,
  value: FileOptions[Key],
): void {
  const others = Object.keys(getBot().yaml.index.get(index)?.data?.documents[file] ?? {}).filter(
    (each) => each !== key,
  );
  const isEmptied = value === undefined && others.length === 0;
  editSettings(label, index, [
    { op: 'set', path: isEmptied ? ['documents', file] : ['documents', file, key], value },
  ]);
}
