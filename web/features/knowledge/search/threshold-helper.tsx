import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Scale, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../../browser/response';
import { Button, IconButton } from '../../../kit/ui/button';
import { toast } from '../../../kit/ui/toast';
import { editSettings } from '../edit-settings';
import { indexKey, indexParam, searchApi, useSettings } from '../queries';
import { clearPairs, togglePair, usePairs } from './borderline';

export function ThresholdHelper({ index }: { index: string }): ReactNode {
  const pairs = usePairs(index);
  const { rerank } = useSettings(index);
  const { data, error, isFetching } = useQuery({
    queryKey: ['threshold', indexKey(index), pairs, rerank],
    queryFn: () => unwrap(searchApi.threshold.$post({ param: indexParam(index), json: { pairs } })),
    enabled: pairs.length > 0,
    placeholderData: keepPreviousData,
  });
  const threshold = data && Number(data.threshold.toFixed(3));
  const apply = () => {
    if (
      !editSettings('Set the relevance threshold', index, [
        { op: 'set', path: ['rerank', 'threshold'], value: threshold },
      ])
    )
      return;
    clearPairs(index);
    toast(`The relevance threshold is now ${threshold}`);
  };
  return (
    <section aria-label="Threshold helper" className="shrink-0 border-t px-3.5 py-2 text-sm">
      <div className="flex min-h-6 items-center gap-2">
        <Scale aria-hidden className="size-3.5 text-muted" />
        <p className="min-w-0 flex-1 text-muted">
          <span className="font-semibold text-ink">Threshold: {rerank.threshold ?? 'default'}.</span>{' '}
          {error?.message ??
            (pairs.length > 0
              ? 'The mean score of these takes its place.'
              : 'To set it, mark reranked passages that are only just relevant.')}
        </p>
        {pairs.length > 0 && (
          <Button size="sm" variant="primary" busy={isFetching} disabled={!data || !!error} onClick={apply}>
            Set to {threshold}
          </Button>
        )}
      </div>
      <ul className="max-h-28 overflow-y-auto pl-5.5">
        {pairs.map((pair, at) => (
          <li key={`${pair.question} ${pair.chunk}`} className="flex items-center gap-2">
            <span className="min-w-0 flex-1 truncate">
              {pair.question} <span className="text-muted">· {pair.document}</span>
            </span>
            <span className="tabular-nums">{data?.scores[at]?.toFixed(2)}</span>
            <IconButton
              size="sm"
              icon={X}
              label={`Unmark ${pair.question}`}
              onClick={() => togglePair(index, pair)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
