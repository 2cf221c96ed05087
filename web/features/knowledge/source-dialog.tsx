import type { CitedSource } from '@repartee/shared/bot/reply';
import { describeSource } from '@repartee/shared/retrieval/citations';
import type { ReactNode } from 'react';
import { OutsideLink } from '../../kit/chat/outside-link';
import { Dialog } from '../../kit/ui/dialog';

export function SourceDialog({ source, onClose }: { source: CitedSource; onClose(): void }): ReactNode {
  return (
    <Dialog
      title={describeSource(source)}
      description={source.url && <OutsideLink url={source.url}>{source.url}</OutsideLink>}
      onClose={onClose}
    >
      <p className="wrap-anywhere whitespace-pre-wrap">{source.passage || 'The source gave no passage.'}</p>
    </Dialog>
  );
}
