import type { Layout } from '@repartee/shared/bot/graph/layout';
import Elk from 'elkjs/lib/elk-api.js';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import type { DrawnEdge } from '../drawing/edges';
import type { Sized } from './geometry';
import { tidyLayout } from './tidy';

/** ELK is large and slow to start, so it is fetched only when cards need laying out, and runs off the page's thread. */
export async function tidyInWorker(
  cards: readonly Sized[],
  edges: readonly DrawnEdge[],
  roots: string[],
): Promise<Layout> {
  const worker = new Worker(workerUrl);
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('The layout engine could not be loaded. Reload the page.'));
  });
  try {
    return await Promise.race([
      tidyLayout(new Elk({ workerFactory: () => worker }), cards, edges, roots),
      failure,
    ]);
  } finally {
    worker.terminate();
  }
}
