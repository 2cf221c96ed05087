import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import { runTask } from '../../../base/tasks/run-task';
import { type CommonOptions, print, printJson, warn } from '../../../core/cli/output';
import { intakeOfPath } from '../intake';
import { type IncomingFile, readingTime } from '../read-file';
import { extractDocumentTask } from '../task-definitions';
import { withTimeLimit } from '../time-limit';
import { naming } from './naming';

export async function extractText(path: string, { json, encoding }: CommonOptions): Promise<void> {
  const { files } = await intakeOfPath(path).catch((error: unknown) => {
    throw naming(path, error);
  });
  const texts: string[] = [];
  for (const file of files) {
    try {
      texts.push(await textOf({ ...file, encoding }));
    } catch (error) {
      if (files.length === 1) throw naming(file.name, error);
      warn(naming(file.name, error).message);
      process.exitCode = 1;
    }
  }
  const text = texts.join('\n\n');
  if (json) printJson({ text });
  else print(text);
}

async function textOf({ name, bytes, encoding }: IncomingFile): Promise<string> {
  const input = { name, encoding, bytes: await bytes() };
  const { documents, warnings } = await withTimeLimit(readingTime(name), (signal) =>
    runTask(extractDocumentTask, input, { signal }),
  );
  for (const warning of warnings) warn(`${name}: ${warning}`);
  return documents.map(withTitle).join('\n\n');
}

/** A title is indexed too, and a record's is not part of its text. */
function withTitle({ title, text }: KnowledgeDocument): string {
  return title && !text.slice(0, title.length + 10).includes(title) ? `# ${title}\n\n${text}` : text;
}
