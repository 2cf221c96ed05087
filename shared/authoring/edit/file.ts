import { classifyFile, fileKinds } from '../../bot/file-kinds';
import { withOwnNames } from '../../bot/read/other-names';
import { shapeOf } from '../../bot/schema/shape';
import { editYaml, type YamlEdit } from '../../bot/yaml/edit';

/** Edits a file that may hold actions. Paths use our own names for them, so the file takes those first. */
export function editBotFile(file: string, text: string, edits: readonly YamlEdit[]): string {
  const kind = classifyFile(file)?.kind;
  return editYaml(kind ? withOwnNames(text, shapeOf(fileKinds[kind].schema)) : text, edits);
}
