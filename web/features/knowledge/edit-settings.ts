import { editYaml, type YamlEdit } from '@repartee/shared/bot/yaml/edit';
import { editFile, getBot } from '../../kit/bot/store';
import { settingsPath } from './queries';

export function editSettings(label: string, index: string, edits: YamlEdit[]): boolean {
  return editFile(label, settingsPath(getBot(), index), (text) => editYaml(text, edits));
}
