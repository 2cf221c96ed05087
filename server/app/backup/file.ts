import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { ReparteeError } from '@repartee/shared/errors';
import { megabytes } from '../../base/files/sizes';
import { type BackupLine, type Counts, lineSchema } from './format';

const CHUNK_CHARACTERS = 2 ** 16;
/** Bounds one line of a backup, which holds one row. */
const MAX_LINE_BYTES = 256 * 2 ** 20;
const NEWLINE = 0x0a;
const utf8 = new TextDecoder('utf-8', { fatal: true });

export async function kindOfFile(file: string): Promise<'gzip' | 'sqlite' | 'other'> {
  if ((await stat(file)).isDirectory())
    throw new ReparteeError(
      'invalid_path',
      `${file} is a folder. Name the backup's file first, then the folder.`,
    );
  const start = (await buffer(createReadStream(file, { end: 15 }))).toString('latin1');
  if (start.startsWith('\x1f\x8b')) return 'gzip';
  return start === 'SQLite format 3\0' ? 'sqlite' : 'other';
}

/** The file appears whole or not at all, and only its owner can read it. */
export async function writeBackup(file: string, lines: AsyncIterable<BackupLine>): Promise<Counts> {
  let counts: Counts = {};
  async function* chunks(): AsyncGenerator<string> {
    let chunk = '';
    for await (const line of lines) {
      if ('rows' in line) counts = line.rows;
      const text = JSON.stringify(line);
      if (Buffer.byteLength(text) > MAX_LINE_BYTES) {
        throw new ReparteeError(
          'too_large',
          `A row is over the limit of ${megabytes(MAX_LINE_BYTES)}, and could not be restored. No backup was written.`,
        );
      }
      chunk += `${text}\n`;
      if (chunk.length < CHUNK_CHARACTERS) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }
  await mkdir(dirname(file), { recursive: true });
  const partial = `${file}.${randomUUID().slice(0, 8)}.partial`;
  try {
    await pipeline(chunks, createGzip(), createWriteStream(partial, { mode: 0o600, flush: true }));
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
  return counts;
}

/** It may have been unpacked, as some browsers do to a download. */
export async function* readBackup(file: string): AsyncGenerator<BackupLine> {
  const unpack = (await kindOfFile(file)) === 'gzip' ? createGunzip() : new PassThrough();
  const source = createReadStream(file);
  const unzipped = source.pipe(unpack);
  source.on('error', (error) => unzipped.destroy(error));
  let pending: Buffer[] = [];
  let pendingBytes = 0;
  try {
    // Not `readline`, which also ends a line at U+2028, a character that JSON leaves as it is.
    for await (let chunk of unzipped as AsyncIterable<Buffer>) {
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
        yield* parseLine(Buffer.concat([...pending, chunk.subarray(0, end)]));
        [pending, pendingBytes] = [[], 0];
        chunk = chunk.subarray(end + 1);
      }
      pending.push(chunk);
      pendingBytes += chunk.length;
      if (pendingBytes > MAX_LINE_BYTES)
        throw damaged(`a line is over the limit of ${megabytes(MAX_LINE_BYTES)}`);
    }
    yield* parseLine(Buffer.concat(pending));
  } catch (error) {
    const isOfGzip = String((error as NodeJS.ErrnoException).code).startsWith('Z_');
    throw isOfGzip ? damaged('it is cut short or corrupt') : error;
  } finally {
    source.destroy();
  }
}

function* parseLine(bytes: Buffer): Generator<BackupLine> {
  let line: BackupLine;
  try {
    const text = utf8.decode(bytes);
    if (text.trim() === '') return;
    line = lineSchema.parse(JSON.parse(text));
  } catch {
    throw damaged('it has a line that no backup has, or is not in UTF-8');
  }
  yield line;
}

export function damaged(reason: string): ReparteeError {
  const message = `That is not a whole Repartee backup: ${reason}. The database was not changed.`;
  return new ReparteeError('bad_backup', message);
}
