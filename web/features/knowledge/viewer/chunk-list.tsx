import { termsOf } from '@repartee/shared/inbox/search';
import type { Chunk } from '@repartee/shared/retrieval/chunk/chunk';
import type { ReactNode } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { count } from '../../../kit/ui/format';
import { Highlighted } from '../../../kit/ui/highlighted';
import { Card } from '../../../kit/ui/layout';
import { ShowMore, usePaged } from '../../../kit/ui/paging';

interface ChunkListProps {
  chunks: Chunk[];
  /** What was searched for, and which chunks have it. */
  words?: string;
  isShown?(chunk: Chunk): boolean;
  actions?(chunk: Chunk, number: number): ReactNode;
}

/** Text that a chunk shares with the one before it is tinted. */
export function ChunkList({ chunks, words = '', isShown = () => true, actions }: ChunkListProps): ReactNode {
  const paged = usePaged(
    [...chunks.entries()].filter(([, chunk]) => isShown(chunk)),
    50,
  );
  return (
    <>
      <ol aria-label="Chunks" className="flex flex-col gap-2">
        {paged.shown.map(([at, chunk]) => {
          const { start, text, headings, page } = chunk;
          const overlap = Math.max(0, (chunks[at - 1]?.end ?? 0) - start);
          return (
            <li key={start}>
              <Card>
                <div className="mb-1.5 flex items-center gap-2 text-muted text-sm">
                  <Badge tone="accent">{at + 1}</Badge>
                  <span className="min-w-0 flex-1 truncate">{headings.join(' › ')}</span>
                  <span className="shrink-0 tabular-nums">
                    {page && `page ${page} · `}
                    {count(text.length, 'character')}
                  </span>
                  {actions?.(chunk, at + 1)}
                </div>
                <p dir="auto" className="wrap-anywhere whitespace-pre-wrap">
                  <span title="Also in the chunk before" className="bg-accent-soft">
                    <Highlighted text={text.slice(0, overlap)} terms={termsOf(words)} />
                  </span>
                  <Highlighted text={text.slice(overlap)} terms={termsOf(words)} />
                </p>
              </Card>
            </li>
          );
        })}
      </ol>
      <ShowMore paged={paged} />
    </>
  );
}
