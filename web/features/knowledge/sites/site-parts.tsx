import type { ReactNode } from 'react';
import type { FoundPages, WalkProgress } from '../../../kit/api/client';
import { ProgressBar } from '../../../kit/ui/bars';
import { count } from '../../../kit/ui/format';
import { Notice } from '../../../kit/ui/notice';
import { ShowMore, usePaged } from '../../../kit/ui/paging';

export function pathOf(address: string): string {
  return address.replace(/^https?:\/\/[^/]+/, '') || '/';
}

export function SiteProgress({ progress: { found, expected, url } }: { progress: WalkProgress }): ReactNode {
  return (
    <div className="flex flex-col gap-1.5">
      <ProgressBar value={found / expected || undefined} label="Reading the site" />
      <p className="flex gap-2 text-muted text-sm">
        <span className="shrink-0 tabular-nums">
          {found > 0 ? `${found} of about ${count(expected, 'page')}` : 'Starting'}
        </span>
        <span className="truncate">{url}</span>
      </p>
    </div>
  );
}

interface PageListProps {
  title: string;
  pages: { url: string; reason?: string }[];
  open?: boolean;
}

export function PageList({ title, pages, open }: PageListProps): ReactNode {
  const paged = usePaged(pages, 50);
  return (
    pages.length > 0 && (
      <details open={open}>
        <summary className="cursor-pointer rounded font-medium">
          {title} ({pages.length})
        </summary>
        <ul aria-label={title} className="wrap-anywhere mt-1 flex flex-col gap-0.5 pl-4 text-sm">
          {paged.shown.map(({ url, reason }) => (
            <li key={url}>
              {pathOf(url)} <span className="text-muted">{reason}</span>
            </li>
          ))}
        </ul>
        <ShowMore paged={paged} />
      </details>
    )
  );
}

export function MissedPages({ missed, beyondLimit }: Omit<FoundPages, 'pages'>): ReactNode {
  return (
    <>
      {beyondLimit > 0 && (
        <Notice tone="warn">The limit of pages left out at least {beyondLimit} more.</Notice>
      )}
      <PageList open title="Could not be read" pages={missed.filter(({ isFailure }) => isFailure)} />
      <PageList title="Left out" pages={missed.filter(({ isFailure }) => !isFailure)} />
    </>
  );
}
