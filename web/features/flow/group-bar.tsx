import { Copy, CopyPlus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBot } from '../../kit/bot/store';
import { IconButton } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { floatingStyle } from '../../kit/ui/styles';
import { copySelection, duplicateSelection, removeSelection } from './commands/clipboard';
import { drawnCardsOf } from './drawing/cards';
import { drawnBot } from './drawn-bot';
import { useMarks } from './selection';

/** What can be done with several selected cards. */
export function GroupBar(): ReactNode {
  const cards = drawnCardsOf(drawnBot(useBot()));
  const count = useMarks(({ group }) => [...group].filter((id) => cards.has(id)).length);
  if (count < 2) return null;
  return (
    <div
      className={cn(floatingStyle, 'absolute top-13 left-3 z-10 flex items-center gap-0.5 py-1 pr-1 pl-3')}
    >
      <span role="status" className="mr-2 font-medium">
        {count} cards selected
      </span>
      <IconButton icon={Copy} label="Copy" keys="Mod+C" onClick={copySelection} />
      <IconButton
        needs="editor"
        icon={CopyPlus}
        label="Duplicate"
        keys="Mod+D"
        onClick={duplicateSelection}
      />
      <IconButton needs="editor" icon={Trash2} label="Delete" keys="Delete" onClick={removeSelection} />
    </div>
  );
}
