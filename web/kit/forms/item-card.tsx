import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../ui/button';
import { DragHandle, ItemMenu } from './sortable';

interface ItemCardProps {
  title: string;
  /** Given, the card has a switch for its advanced fields. */
  more?: { open: boolean; toggle(): void };
  menu?: ReactNode;
  children: ReactNode;
}

/** The box around one action, card or step of a list. */
export function ItemCard({ title, more, menu, children }: ItemCardProps): ReactNode {
  return (
    <fieldset
      aria-label={title}
      className="flex min-w-0 flex-col gap-2 rounded-xl border bg-surface px-2.5 pt-1.5 pb-2.5 shadow-card"
    >
      <div className="-mr-1 -mb-0.5 flex h-6 items-center gap-1">
        <DragHandle name={title} />
        <span className="min-w-0 flex-1 truncate font-semibold">{title}</span>
        {more && (
          <IconButton
            icon={SlidersHorizontal}
            size="sm"
            label="More options"
            aria-pressed={more.open}
            onClick={more.toggle}
          />
        )}
        <ItemMenu name={title}>{menu}</ItemMenu>
      </div>
      {children}
    </fieldset>
  );
}
