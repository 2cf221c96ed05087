import { webcrypto } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';
import { ReparteeError } from '@repartee/shared/errors';
import type { Database } from '../../base/database/schema';
import { cutIntoPieces, type Piece } from './pieces';

export interface BlobRef {
  hash: string;
  size: number;
}

/** What was built can be built again, so only that is ever removed. It shares no piece with a source. */
type BlobKind = 'source' | 'built';

/** Anything larger is stored as pieces. */
const LARGEST_WHOLE = 2 ** 16;
/** The part that lists a blob's pieces. */
const LIST = -1;
/** Version 0.1.0 stored every blob in parts of this size. */
const PART_BYTES = 2 ** 20;
/** Few enough that one statement never holds up a chat. */
const PIECES_AT_ONCE = 24;
const KEYS_AT_ONCE = 500;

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
    { kind = 'source', signal }: { kind?: BlobKind; signal?: AbortSignal } = {},
  ): Promise<void> {
    const parts = await this.#rowsOf([hash]).select('part').where('part', '<>', LIST).execute();
    if (parts.length >= Math.ceil(size / PART_BYTES)) return;
    if (size <= LARGEST_WHOLE) return this.#insert([{ hash, part: 0, data: Buffer.from(await bytes()) }]);

    let whole: Uint8Array | undefined;
    let pieces = await this.#piecesOf(hash);
    if (!pieces) {
      whole = await bytes();
      pieces = await cutIntoPieces(whole, `${kind} `);
      // The list goes first, so that a removal which runs meanwhile sees that its pieces are wanted.
      await this.#insert([{ hash, part: LIST, data: Buffer.from(JSON.stringify(pieces)) }]);
    }
    for (const batch of batchesOf(await this.#missing(placed(pieces)), PIECES_AT_ONCE)) {
      signal?.throwIfAborted();
      whole ??= await bytes();
      const all = whole;
      await this.#insert(
        batch.map(({ key, start, end }) => ({
          hash: key,
          part: 0,
          data: Buffer.from(all.subarray(start, end)),
        })),
      );
    }
  }

  /** Undefined if it is missing or damaged. */
  async find({ hash, size }: BlobRef): Promise<Buffer | undefined> {
    const whole = Buffer.alloc(size);
    const put = (data: Uint8Array | undefined, start: number) =>
      data && start < size && whole.set(data.subarray(0, size - start), start);
    const pieces = size > LARGEST_WHOLE ? await this.#piecesOf(hash) : undefined;
    for (const batch of batchesOf(placed(pieces ?? []), PIECES_AT_ONCE)) {
      const rows = await this.#rowsOf(batch.map(({ key }) => key))
        .select(['hash', 'data'])
        .execute();
      for (const { key, start } of batch) put(rows.find((row) => row.hash === key)?.data, start);
      await breathe();
    }
    for (let part = 0; !pieces && part * PART_BYTES < size; part++) {
      put(await this.#part(hash, part), part * PART_BYTES);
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

  /** Removes built blobs, and then every built piece that no blob lists. Gives the bytes that this frees. */
  async removeBuilt(hashes: string[]): Promise<number> {
    const freed = await this.#remove(hashes, 1);
    const own = this.db.selectFrom('release_blobs').select('hash').where('bot', '=', this.bot);
    // A range, since "!" follows the space. Pieces are listed before lists, so a new one is never taken for unused.
    const built = await own.where('hash', '>', 'built ').where('hash', '<', 'built!').execute();
    const unused = new Set(built.map(({ hash }) => hash));
    for (const { hash } of await own.where('part', '=', LIST).execute()) {
      for (const [key] of (await this.#piecesOf(hash)) ?? []) unused.delete(key);
      await breathe();
    }
    return freed + (await this.#remove([...unused], PIECES_AT_ONCE));
  }

  async #remove(hashes: string[], atOnce: number): Promise<number> {
    let freed = 0;
    for (const batch of batchesOf(hashes, atOnce)) {
      const removed = await this.db
        .deleteFrom('release_blobs')
        .where('bot', '=', this.bot)
        .where('hash', 'in', batch)
        .returning(({ fn }) => fn<number>('length', ['data']).as('size'))
        .execute();
      for (const { size } of removed) freed += size;
      await breathe();
    }
    return freed;
  }

  async #missing(pieces: PlacedPiece[]): Promise<PlacedPiece[]> {
    const missing = new Map(pieces.map((piece) => [piece.key, piece]));
    for (const keys of batchesOf([...missing.keys()], KEYS_AT_ONCE))
      for (const { hash } of await this.#rowsOf(keys).select('hash').execute()) missing.delete(hash);
    return [...missing.values()];
  }

  async #piecesOf(hash: string): Promise<Piece[] | undefined> {
    const list = await this.#part(hash, LIST);
    try {
      return list && [...JSON.parse(Buffer.from(list).toString())];
    } catch {
      // The blob then fails the check of its hash, and is reported as damaged.
      return undefined;
    }
  }

  async #part(hash: string, part: number): Promise<Uint8Array | undefined> {
    return (await this.#rowsOf([hash]).select('data').where('part', '=', part).executeTakeFirst())?.data;
  }

  async #insert(rows: { hash: string; part: number; data: Buffer }[]): Promise<void> {
    await this.db
      .insertInto('release_blobs')
      .values(rows.map((row) => ({ bot: this.bot, ...row })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    await breathe();
  }

  #rowsOf(hashes: string[]) {
    return this.db.selectFrom('release_blobs').where('bot', '=', this.bot).where('hash', 'in', hashes);
  }
}

interface PlacedPiece {
  key: string;
  start: number;
  end: number;
}

function placed(pieces: Piece[]): PlacedPiece[] {
  let end = 0;
  return pieces.map(([key, size]) => {
    end += size;
    return { key, start: end - size, end };
  });
}

function batchesOf<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
