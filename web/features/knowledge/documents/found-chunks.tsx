import { termsOf } from '@repartee/shared/inbox/search';
import { fold } from '@repartee/shared/text/fold';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { unwrap } from '../../../browser/response';
import type { IndexStatus } from '../../../kit/api/client';
import { getBotId } from '../../../kit/bot/store';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { query } from '../../../kit/nav/urls';
import { count } from '../../../kit/ui/format';
import { Highlighted } from '../../../kit/ui/highlighted';
import { Card } from '../../../kit/ui/layout';
import { contentStamp, documentApi, indexParam } from '../queries';

/** The chunks of the whole index that hold some words. Each opens where it can be corrected. */
export function FoundChunks({ status, words }: { status: IndexStatus; words: string }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['chunks', getBotId(), status.name, words, contentStamp(status)],
    queryFn: ({ signal }) =>
      unwrap(
        documentApi.chunks.$get(
          { param: indexParam(status.name), query: { q: words } },
          { init: { signal } },
        ),
      ),
    placeholderData: keepPreviousData,
  });
  if (error) return <FailureNotice error={error} />;
  if (!data) return null;
  const [firstWord = ''] = fold(words).split(/\s+/);
  return (
    <section aria-label="Chunks found" className="flex flex-col gap-2 p-3.5">
      <h3 className="text-muted text-sm">
        Found in {count(data.total, 'chunk')}
        {data.total > data.chunks.length && `, of which these are the first ${data.chunks.length}`}
      </h3>
      {data.chunks.map(({ document, page, start, text }) => {
        const line = text.split('\n').find((each) => fold(each).includes(firstWord)) ?? text;
        const place = query({ id: document, quote: text.slice(0, 40), view: 'chunks', q: words });
        return (
          <Card key={`${document} ${start}`}>
            <Link
              href={`/${encodeURIComponent(status.name)}/document${place}`}
              className="wrap-anywhere rounded font-medium hover:text-accent-ink hover:underline"
            >
              {document}
              {page && `, page ${page}`}
            </Link>
            <p dir="auto" className="wrap-anywhere mt-1">
              <Highlighted text={line} terms={termsOf(words)} />
            </p>
          </Card>
        );
      })}
    </section>
  );
}
