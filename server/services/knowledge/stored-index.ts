import { open } from 'node:fs/promises';
import { setImmediate as breathe } from 'node:timers/promises';
import type { IndexData } from '@repartee/shared/retrieval/build';
import type { IndexStore } from '@repartee/shared/retrieval/store';
import { fromParts, type ReadBytes, readParts } from '../../base/files/parts';

/** Opens an index as `toParts` made it, a little at a time, so that chats go on meanwhile. */
export async function openParts(parts: Uint8Array[]): Promise<IndexStore> {
  const { openIndex } = await import('@repartee/shared/retrieval/store');
  const store = openIndex(await fromParts<IndexData>(parts));
  while (store.vectors?.prepare()) await breathe();
  return store;
}

/** The content of an index's file, as a release keeps it. */
export async function openIndexBytes(bytes: Uint8Array): Promise<IndexStore> {
  return openParts(
    await readParts(bytes.length, async (start, length) => bytes.subarray(start, start + length)),
  );
}

export async function openIndexFile(path: string): Promise<IndexStore> {
  const file = await open(path);
  const read: ReadBytes = async (start, length) => {
    const part = Buffer.allocUnsafeSlow(length);
    for (let done = 0; done < length; ) {
      const { bytesRead } = await file.read(part, done, Math.min(length - done, 2 ** 30), start + done);
      if (bytesRead === 0) throw new Error('The index was cut short.');
      done += bytesRead;
    }
    return part;
  };
  try {
    return await openParts(await readParts((await file.stat()).size, read));
  } finally {
    await file.close();
  }
}
