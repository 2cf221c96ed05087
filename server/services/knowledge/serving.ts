import { setTimeout as delay } from 'node:timers/promises';
import { BoundedMap, cachedBy } from '@repartee/shared/cache';
import { ReparteeError } from '@repartee/shared/errors';
import type { IndexStore } from '@repartee/shared/retrieval/store';
import type { Indexer } from './indexer';

/** For this long after a change, a question waits for it to be indexed. After that the index of before answers. */
const PATIENCE_MS = 3000;
const FIRST_BUILD_MS = 20_000;
const POLL_MS = 25;

/** The best index that a server has to answer with now. */
export async function servingStore(indexer: Indexer): Promise<IndexStore> {
  const started = Date.now();
  const patientUntil = indexer.changedAt + PATIENCE_MS;
  while (indexer.isBusy) {
    // Half of a first index would answer from the wrong document, or say that there is no answer.
    const isUsable = Date.now() > patientUntil && !indexer.build.record?.isPartial;
    const store = isUsable ? await builtStore(indexer) : undefined;
    if (store?.size) return store;
    if (Date.now() - started > FIRST_BUILD_MS) {
      throw new ReparteeError(
        'index_not_ready',
        `The index "${indexer.name}" is still being built. Try again in a moment.`,
      );
    }
    await delay(POLL_MS);
  }
  return (await builtStore(indexer)) ?? indexer.finished();
}

/** Searches keep what they work out for a store, so every question gets the same one. */
const narrowed = cachedBy((_: IndexStore) => new BoundedMap<string, IndexStore>(1));

/** A file that is deleted or switched off stops answering at once, however long the next build takes. */
async function builtStore({ build, jobs }: Indexer): Promise<IndexStore | undefined> {
  const files = [...(build.record?.files ?? [])];
  const store = await build.store();
  const isGone = (name: string) => !jobs.get(name)?.record.text || jobs.get(name)?.goal.isOff;
  const gone = files
    .map(([name]) => name)
    .filter(isGone)
    .join('\n');
  if (!store || !gone) return store;
  const known = narrowed(store).get(gone);
  if (known) return known;
  const present = new Uint8Array(store.size);
  let row = 0;
  for (const [name, { chunks }] of files) {
    present.fill(Number(!isGone(name)), row, row + chunks);
    row += chunks;
  }
  return narrowed(store)
    .set(gone, { ...store, present })
    .get(gone);
}
