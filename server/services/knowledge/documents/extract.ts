import { isUtf8 } from 'node:buffer';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText, encodingNamed, looksBinary } from '@repartee/shared/files/decode';
import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import { formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { compose, titleOf } from './blocks';
import { checkFileSize } from './limits';
import { type Format, formatOf, unsupported } from './readers';
import type { Reading, Source } from './reading';

/** Raise it when a reader's output changes, so that cached text and published indexes are read again. */
export const READERS_VERSION = 3;

export interface Extraction {
  documents: KnowledgeDocument[];
  warnings: string[];
  /** For the formats that are text. `guessed` invites a person to check it. */
  encoding?: { name: string; guessed: boolean };
}

/** The text that is indexed for a file. Failures name their cause, but not the file. */
export async function extract(source: Source): Promise<Extraction> {
  checkFileSize(source.bytes.length);
  if (source.bytes.length === 0) throw new ReparteeError('empty_document', 'The file is empty.');
  const { reading, encoding } = await read(source, formatOf(source.name, source.bytes));
  const documents = documentsOf(reading, source.name);
  if (!documents.some((document) => document.text)) {
    throw new ReparteeError('empty_document', 'The file is empty: no text was found in it.');
  }
  return { documents, warnings: reading.warnings ?? [], encoding };
}

async function read(
  source: Source,
  format: Format,
): Promise<{ reading: Reading } & Pick<Extraction, 'encoding'>> {
  if ('binary' in format) return { reading: await (await format.binary())(source) };
  const chosen = source.encoding ?? declaredEncoding(source.bytes, format.declaredEncoding);
  const { text, encoding, warning } = decodeText(source.bytes, { encoding: chosen });
  if (looksBinary(text)) {
    if (!formatNamedBy(source.name)) throw unsupported(source.name);
    throw new ReparteeError(
      'not_text',
      'The file holds binary data, not text. Check that its name has the right ending.',
    );
  }
  const reading = (await format.text())(text, source.name, source.url);
  return {
    reading: { ...reading, warnings: [...(warning ? [warning] : []), ...(reading.warnings ?? [])] },
    encoding: { name: encoding, guessed: warning !== undefined },
  };
}

/** Pages are often saved again with the old declaration left in, so it counts only where the bytes allow it. */
function declaredEncoding(bytes: Uint8Array, pattern: RegExp | undefined): string | undefined {
  const name = pattern?.exec(Buffer.from(bytes.subarray(0, 4096)).toString('latin1'))?.[1];
  if (!name || /^utf/i.test(name) || isUtf8(bytes)) return undefined;
  try {
    return encodingNamed(name);
  } catch {
    return undefined;
  }
}

function documentsOf(reading: Reading, name: string): KnowledgeDocument[] {
  if ('records' in reading) return reading.records;
  const { blocks, title = titleOf(blocks), tags } = reading;
  return [{ id: name, title, tags, ...compose(blocks) }];
}
