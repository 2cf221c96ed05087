import { type KnowledgeDocument, pageAt } from '@repartee/shared/retrieval/document';
import type { Span } from '@repartee/shared/text/span';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { useSearchParams } from 'wouter';
import { succeeded } from '../../../browser/response';
import { getBotId } from '../../../kit/bot/store';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { PanelBody } from '../../../kit/ui/layout';
import { Loading } from '../../../kit/ui/spinner';
import { documentApi, indexParam } from '../queries';
import { DocumentText } from './document-text';
import { Stepper } from './stepper';

interface PageViewProps {
  index: string;
  file: string;
  document: KnowledgeDocument;
  highlight?: Span;
}

/** A PDF's own page, beside the text that was read from it. */
export function PageView({ index, file, document, highlight }: PageViewProps): ReactNode {
  const [search, setSearch] = useSearchParams();
  const { text, pages = [0] } = document;
  const wanted =
    Math.trunc(Number(search.get('page'))) || (highlight && pageAt(document, highlight.start)) || 1;
  const page = Math.min(Math.max(wanted, 1), pages.length);
  const start = pages[page - 1] ?? 0;
  const own = text.slice(start, pages[page]);
  return (
    <>
      <div className="flex justify-center border-b py-1">
        <Stepper
          noun="page"
          at={page - 1}
          count={pages.length}
          onChange={(at) =>
            setSearch({ ...Object.fromEntries(search), page: String(at + 1) }, { replace: true })
          }
        />
      </div>
      <div key={page} className="flex min-h-0 flex-1">
        <PanelBody role="region" aria-label="The page" className="border-r bg-canvas">
          <PagePicture {...{ index, file, page }} />
        </PanelBody>
        <PanelBody role="region" aria-label="Text of the page">
          {!own.trim() && <p className="text-muted">No text was read from this page.</p>}
          <DocumentText
            document={{ id: file, text: own }}
            highlight={
              highlight && { start: Math.max(0, highlight.start - start), end: highlight.end - start }
            }
          />
        </PanelBody>
      </div>
    </>
  );
}

function PagePicture({ index, file, page }: { index: string; file: string; page: number }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['page', getBotId(), index, file, page],
    async queryFn({ signal }) {
      const query = { name: file, page: String(page) };
      return (
        await succeeded(documentApi.page.$get({ param: indexParam(index), query }, { init: { signal } }))
      ).blob();
    },
    gcTime: 0,
  });
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    if (!data) return;
    const own = URL.createObjectURL(data);
    setAddress(own);
    return () => URL.revokeObjectURL(own);
  }, [data]);
  if (error) return <FailureNotice error={error} />;
  if (!address) return <Loading label="Drawing the page" />;
  return (
    <a
      href={address}
      target="_blank"
      rel="noreferrer"
      title="Open at full size"
      className="block cursor-zoom-in"
    >
      <img src={address} alt={`Page ${page} of ${file}`} className="w-full rounded border" />
    </a>
  );
}
