import { isMoveKind, type MoveKind } from '@repartee/shared/authoring/edit/connect';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { floatingStyle } from '../../../kit/ui/styles';
import { Segmented } from '../../../kit/ui/tabs';
import { changeEdge, cutEdge } from '../commands/links';

const moves: { value: MoveKind; label: string }[] = [
  { value: 'change_to', label: 'Go to' },
  { value: 'ask', label: 'Ask' },
  { value: 'delegate_to', label: 'Pass to' },
];

const sequenceLabels: Record<string, string> = {
  start_sequence: 'Starts a sequence',
  stop_sequence: 'Stops a sequence',
};

export function LinkTools({ id, kind, label }: { id: string; kind: string; label: string }): ReactNode {
  return (
    <div data-link-tools className={cn(floatingStyle, 'nodrag nopan flex items-center gap-1 p-1')}>
      {isMoveKind(kind) ? (
        <Segmented
          aria-label="Kind of connection"
          value={kind}
          options={moves}
          onChange={(next) => changeEdge(id, next)}
        />
      ) : (
        <span className="max-w-48 truncate px-2 text-sm">
          {kind === 'button' ? `Button: ${label}` : (sequenceLabels[kind] ?? 'Goes on to the card')}
        </span>
      )}
      <IconButton
        needs="editor"
        icon={Trash2}
        label="Delete the connection"
        keys="Delete"
        onClick={() => cutEdge(id)}
      />
    </div>
  );
}
