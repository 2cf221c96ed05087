import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import type { Entry, ZipFile } from 'yauzl';
import { pathFault } from './safe-path';
import { megabytes } from './sizes';

export interface ZipLimits {
  maxEntries: number;
  /** Of all files together, once unpacked. */
  maxBytes: number;
}

export const zipLimits: ZipLimits = { maxEntries: 20_000, maxBytes: 512 * 2 ** 20 };

const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/**
 * The files of a zip archive by path. Names and sizes are checked before anything is unpacked,
 * and a file that outgrows its stated size is stopped there.
 */
export async function readZip(
  bytes: Uint8Array,
  limits: Partial<ZipLimits> = {},
): Promise<Map<string, Uint8Array>> {
  const { fromBufferPromise } = await import('yauzl');
  try {
    const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const zip = await fromBufferPromise(whole, { decodeStrings: false, lazyEntries: true });
    const files = new Map<string, Uint8Array>();
    for (const [path, entry] of await listEntries(zip, { ...zipLimits, ...limits })) {
      const data = await buffer(await zip.openReadStreamPromise(entry));
      if (crc32(data) !== entry.crc32) throw new Error(`${path} fails its checksum`);
      files.set(path, data);
    }
    return files;
  } catch (error) {
    if (error instanceof ReparteeError) throw error;
    throw new ReparteeError('invalid_zip', `This is not a zip file, or it is damaged (${messageOf(error)}).`);
  }
}

async function listEntries(zip: ZipFile, { maxEntries, maxBytes }: ZipLimits): Promise<Map<string, Entry>> {
  if (zip.entryCount > maxEntries) {
    throw new ReparteeError(
      'zip_too_large',
      `The zip holds ${zip.entryCount} entries; the limit is ${maxEntries}.`,
    );
  }
  const entries = new Map<string, Entry>();
  let total = 0;
  for await (const entry of zip.eachEntry()) {
    const path = await pathOf(entry);
    if (path === '' || path.endsWith('/')) continue;
    const fault = pathFault(path) ?? entryFault(entry);
    if (fault)
      throw new ReparteeError('invalid_zip', `The zip's ${JSON.stringify(path)} was refused: ${fault}.`);
    total += entry.uncompressedSize;
    if (total > maxBytes) {
      throw new ReparteeError(
        'zip_too_large',
        `The zip unpacks to more than the limit of ${megabytes(maxBytes)}.`,
      );
    }
    entries.set(path, entry);
  }
  return entries;
}

/** macOS writes UTF-8 names without saying so, and some Windows tools write backslashes. */
async function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): Promise<string> {
  const { getFileNameLowLevel } = await import('yauzl');
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return name
    .replaceAll('\\', '/')
    .replace(/^(\.\/)+/, '')
    .normalize();
}

function entryFault(entry: Entry): string | undefined {
  if (entry.isEncrypted()) return 'it is locked with a password';
  const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK;
  return isLink ? 'it is a link' : undefined;
}
