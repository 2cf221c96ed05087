import { webcrypto } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';
import { ReparteeError } from '@repartee/shared/errors';
import type { Database } from '../../base/database/schema';

export interface BlobRef {
  hash: string;
  size: number;
}

/** Small enough that writing one never holds up a chat. Stored blobs are cut at this size, so it cannot change. */
const PART_BYTES = 2 ** 20;

export async function refOf(bytes: Uint8Array): Promise<BlobRef> {
  const digest = await webcrypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return { hash: Buffer.from(digest).toString('hex'), size: bytes.length };
}

/** One bot's stored content. Writing is repeatable, so an interrupted publish leaves only what the next one reuses. */
export class Blobs {
  constructor(
    private readonly db: Database,
    private readonly bot: string,
  ) {}

  /** `bytes` is called only if some part is not stored yet. */
  async write(
    { hash, size }: BlobRef,
    bytes: () => Promise<Uint8Array>,
    signal?: AbortSignal,
  ): Promise<void> {
    const stored = await this.#rowsOf(hash).select('part').execute();
    const missing = partsOf(size).filter((part) => !stored.some((row) => row.part === part));
    if (missing.length === 0) return;
    const whole = await bytes();
    for (const part of missing) {
      signal?.throwIfAborted();
      const data = Buffer.from(whole.subarray(part * PART_BYTES, (part + 1) * PART_BYTES));
      await this.db
        .insertInto('release_blobs')
        .values({ bot: this.bot, hash, part, data })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      await breathe();
    }
  }

  /** Undefined if it is missing or damaged. */
  async find({ hash, size }: BlobRef): Promise<Buffer | undefined> {
    const whole = Buffer.alloc(size);
    for (const part of partsOf(size)) {
      const row = await this.#rowsOf(hash).select('data').where('part', '=', part).executeTakeFirst();
      if (row) whole.set(row.data.subarray(0, size - part * PART_BYTES), part * PART_BYTES);
      if (part > 0) await breathe();
    }
    return (await refOf(whole)).hash === hash ? whole : undefined;
  }

  async read(ref: BlobRef): Promise<Buffer> {
    const bytes = await this.find(ref);
    if (bytes) return bytes;
    throw new ReparteeError(
      'release_damaged',
      `Part of a release of "${this.bot}" is missing from the database, or damaged. Restore a backup.`,
    );
  }

  #rowsOf(hash: string) {
    return this.db.selectFrom('release_blobs').where('bot', '=', this.bot).where('hash', '=', hash);
  }
}

function partsOf(size: number): number[] {
  return Array.from({ length: Math.ceil(size / PART_BYTES) }, (_, part) => part);
}
