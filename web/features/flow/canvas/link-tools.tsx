import { isMoveKind, type MoveKind } from '@repartee/shared/authoring/edit/connect';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { getBot } from '../../../kit/bot/store';
import { IconButton } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { floatingStyle } from '../../../kit/ui/styles';
import { Segmented } from '../../../kit/ui/tabs';
import { changeLinks, cutLinks } from '../commands/links';
import { linksByEdge } from './edges';
import type { LinkView } from './elements';

const moves: { value: MoveKind; label: string }[] = [
  { value: 'change_to', label: 'Go to' },
  { value: 'ask', label: 'Ask' },
  { value: 'delegate_to', label: 'Pass to' },
];

const sequenceLabels: Record<string, string> = {
  start_sequence: 'Starts a sequence',
  stop_sequence: 'Stops a sequence',
};

export function LinkTools({ view: { id, kind, label } }: { view: LinkView }): ReactNode {
  const links = () => linksByEdge(getBot()).get(id) ?? [];
  return (
    <div data-link-tools className={cn(floatingStyle, 'nodrag nopan flex items-center gap-1 p-1')}>
      {isMoveKind(kind) ? (
        <Segmented
          aria-label="Kind of connection"
          value={kind}
          options={moves}
          onChange={(next) => changeLinks(links(), next)}
        />
      ) : (
        <span className="max-w-48 truncate px-2 text-sm">
          {kind === 'button' ? `Button: ${label}` : (sequenceLabels[kind] ?? 'Runs the script')}
        </span>
      )}
      <IconButton
        needs="editor"
        icon={Trash2}
        label="Delete the connection"
        keys="Delete"
        onClick={() => cutLinks(links())}
      />
    </div>
  );
}
