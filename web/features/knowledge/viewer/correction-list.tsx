import type { Correction } from '@repartee/shared/bot/schema/knowledge-index';
import type { ReactNode } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { Card } from '../../../kit/ui/layout';
import { setFileOption } from '../edit-settings';

interface CorrectionListProps {
  index: string;
  file: string;
  corrections: Correction[];
  stale?: number[];
}

export function CorrectionList({ index, file, corrections, stale = [] }: CorrectionListProps): ReactNode {
  const remove = (at: number) => {
    const left = corrections.toSpliced(at, 1);
    setFileOption(
      `Remove a correction of ${file}`,
      index,
      file,
      'corrections',
      left.length > 0 ? left : undefined,
    );
  };
  const items = corrections.map((correction, at) => ({ ...correction, at }));
  return (
    items.length > 0 && (
      <Card>
        <ul aria-label="Corrections" className="flex flex-col gap-3">
          {items.map(({ find, replace, record, at }) => (
            <li key={at} className="wrap-anywhere flex flex-col gap-1">
              <div className="flex items-center gap-2 text-muted text-sm">
                <Badge tone={replace ? 'accent' : 'neutral'}>{replace ? 'Corrected' : 'Switched off'}</Badge>
                {stale.includes(at) && (
                  <Badge tone="warn">The source has changed: it no longer applies</Badge>
                )}
                <span className="truncate">{record}</span>
                <Button
                  needs="editor"
                  size="sm"
                  variant="ghost"
                  className="ml-auto"
                  onClick={() => remove(at)}
                >
                  {replace || stale.includes(at) ? 'Remove' : 'Switch on'}
                </Button>
              </div>
              <del dir="auto" className="line-clamp-3 text-muted">
                {find}
              </del>
              {replace && (
                <ins dir="auto" className="line-clamp-3 no-underline">
                  {replace}
                </ins>
              )}
            </li>
          ))}
        </ul>
      </Card>
    )
  );
}
