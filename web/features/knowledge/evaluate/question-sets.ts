import type { Bot } from '@repartee/shared/bot/bot';
import type { Question } from '@repartee/shared/bot/schema/question-set';
import { editYaml, type YamlEdit } from '@repartee/shared/bot/yaml/edit';
import { writeCsv } from '@repartee/shared/files/table';
import { decodeTable } from '@repartee/shared/files/table-file';
import { questionColumns, questionsFromTable } from '@repartee/shared/retrieval/evaluate/import-questions';
import { readUpload } from '../../../kit/bot/read-upload';
import { editFile, getBot } from '../../../kit/bot/store';
import { download } from '../../../kit/ui/download';
import { count } from '../../../kit/ui/format';
import { toast, toastError } from '../../../kit/ui/toast';

export interface OpenSet {
  name: string;
  file: string;
  /** Undefined while the file is broken. */
  questions: Question[] | undefined;
}

export function setNames(bot: Bot, index: string): string[] {
  const prefix = `${index}/questions/`;
  return [...bot.yaml.questions.keys()]
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length));
}

/** A set that has no file yet is empty; its first question makes the file. */
export function openSet(bot: Bot, index: string, name: string): OpenSet {
  const source = bot.yaml.questions.get(`${index}/questions/${name}`);
  return {
    name,
    file: source?.file ?? `knowledge/${index}/questions/${name}.yaml`,
    questions: source ? source.data?.questions : [],
  };
}

export function editSet(label: string, { file }: OpenSet, edits: YamlEdit[], coalesce?: string): boolean {
  return editFile(label, file, (text) => editYaml(text, edits), { coalesce });
}

export function addQuestions(set: OpenSet, questions: Question[], coalesce?: string): boolean {
  const present =
    [...getBot().yaml.questions.values()].find(({ file }) => file === set.file)?.data?.questions.length ?? 0;
  const edits = questions.map(
    (value, at): YamlEdit => ({ op: 'insert', path: ['questions', present + at], value }),
  );
  return editSet(`Add ${count(questions.length, 'question')}`, set, edits, coalesce);
}

export async function importQuestions(set: OpenSet, file: File): Promise<void> {
  try {
    const { name, bytes, warnings = [] } = await readUpload(file, { expect: questionColumns.join() });
    const table = decodeTable(bytes, name, { expect: questionColumns });
    const questions = questionsFromTable(table, file.name);
    if (addQuestions(set, questions)) toast(`Imported ${count(questions.length, 'question')}`);
    for (const message of [...warnings, ...table.warnings]) toast(message, { tone: 'warn' });
  } catch (error) {
    toastError(error);
  }
}

export function exportQuestions({ name, questions = [] }: OpenSet): void {
  download(
    `${name}.csv`,
    writeCsv(['question', 'answer', 'document', 'passage', 'unanswerable', 'model_labelled'], questions),
    'text/csv',
  );
}
