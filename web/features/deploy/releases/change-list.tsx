import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ReleaseChange } from '../../../kit/api/client';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { FileDiff } from './file-diff';
import { type Sides, useChanges } from './queries';

const FIRST_SHOWN = 8;

const kindTitles: Record<ReleaseChange['kind'], string> = {
  flow: 'Flow',
  language: 'Language',
  prompts: 'Prompts',
  knowledge: 'Knowledge',
  tools: 'Tools',
  tables: 'Tables',
  settings: 'Settings',
  other: 'Other files',
};

const statusTones = { added: 'good', changed: 'info', removed: 'bad' } as const;

interface ChangeListProps {
  sides: Sides;
  /** The file whose differences are shown. */
  open: string | undefined;
  onOpen(path: string | undefined): void;
}

export function ChangeList(props: ChangeListProps): ReactNode {
  const { data: changes, error } = useChanges(props.sides);
  if (error) return <Notice tone="bad">{error.message}</Notice>;
  if (!changes) return <Loading label="Comparing" />;
  if (changes.length === 0) return <p className="text-muted">Nothing differs.</p>;
  const kinds = [...new Set(changes.map(({ kind }) => kind))];
  return (
    <div className="divide-y overflow-hidden rounded-xl border bg-surface">
      {kinds.map((kind) => (
        <Kind
          key={kind}
          title={kindTitles[kind]}
          changes={changes.filter((change) => change.kind === kind)}
          isFirstRelease={changes.some(({ path, status }) => path.startsWith('bot.y') && status === 'added')}
          {...props}
        />
      ))}
    </div>
  );
}

interface KindProps extends ChangeListProps {
  title: string;
  changes: ReleaseChange[];
  /** Everything is new then, and listing it all would say nothing. */
  isFirstRelease: boolean;
}

function Kind(props: KindProps): ReactNode {
  const { title, changes, sides, open, onOpen, isFirstRelease } = props;
  const [limit, setLimit] = useState(FIRST_SHOWN);
  const shown = changes.filter(({ path }, at) => at < limit || path === open);
  return (
    <div className="py-1">
      <h4 className="px-3 py-1 font-semibold text-muted text-sm">{title}</h4>
      <ul aria-label={title}>
        {shown.map(({ path, status, title: name = path, details = [] }) => (
          <li key={path}>
            <button
              type="button"
              aria-expanded={path === open}
              onClick={() => onOpen(path === open ? undefined : path)}
              className="flex h-7.5 w-full items-center gap-1.5 px-3 text-left -outline-offset-2 hover:bg-subtle"
            >
              <ChevronRight aria-hidden className={cn('size-3.5 text-muted', path === open && 'rotate-90')} />
              <span className="truncate font-medium">{name}</span>
              <span className="min-w-0 flex-1 truncate text-right text-muted text-sm">
                {name !== path && path}
              </span>
              <Badge tone={statusTones[status]}>{status}</Badge>
            </button>
            {!isFirstRelease && details.length > 0 && (
              <ul className="flex flex-col gap-0.5 pr-3 pb-1.5 pl-8 text-sm">
                {[...details.entries()].map(([at, detail]) => (
                  <li key={at} className="wrap-anywhere">
                    {detail}
                  </li>
                ))}
              </ul>
            )}
            {path === open && <FileDiff sides={sides} path={path} />}
          </li>
        ))}
      </ul>
      {shown.length < changes.length && (
        <Button size="sm" variant="ghost" className="ml-5.5" onClick={() => setLimit(limit + 200)}>
          Show more ({changes.length - shown.length})
        </Button>
      )}
    </div>
  );
}
