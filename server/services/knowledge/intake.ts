import { stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { endingOf, formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { listFolder } from '../../base/files/walk';
import { readZip } from '../../base/files/zip';
import { bytesOf, documentLimits } from './documents/limits';
import { isLitter } from './folder';
import type { IncomingFile } from './read-file';

export interface Intake {
  files: IncomingFile[];
  /** What a folder or zip holds besides documents, such as pictures. */
  skipped: string[];
}

/** A file as it is, or the documents in a zip. */
export async function unpack(file: IncomingFile): Promise<Intake> {
  if (endingOf(file.name) !== 'zip')
    return { files: [{ ...file, name: file.name.normalize() }], skipped: [] };
  const entries = await readZip(await file.bytes(), documentLimits.archive);
  return documentsAmong([...entries].map(([name, bytes]) => ({ name, bytes: async () => bytes })));
}

/** The files in a folder are named by their paths within it. */
export async function intakeOfPath(path: string): Promise<Intake> {
  const stats = await stat(path);
  if (stats.isFile()) return unpack({ name: basename(resolve(path)), bytes: () => bytesOf(path) });
  if (!stats.isDirectory()) throw new ReparteeError('invalid_path', 'It is neither a file nor a folder.');
  const { files, strayLinks } = listFolder(path);
  const intake = documentsAmong(
    [...files.keys()].map((name) => ({ name: name.normalize(), bytes: () => bytesOf(join(path, name)) })),
  );
  return { ...intake, skipped: [...intake.skipped, ...strayLinks] };
}

function documentsAmong(all: IncomingFile[]): Intake {
  const visible = all.filter(({ name }) => !isLitter(name));
  const files = visible.filter(({ name }) => formatNamedBy(name));
  if (files.length === 0)
    throw new ReparteeError('empty_document', 'It holds no documents in a format that is read.');
  return { files, skipped: visible.filter(({ name }) => !formatNamedBy(name)).map(({ name }) => name) };
}
