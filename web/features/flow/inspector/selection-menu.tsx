import { neighbourOf } from '@repartee/shared/authoring/edit/rows';
import type { Card } from '@repartee/shared/bot/graph/cards';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { ArrowDown, ArrowUp, Copy, CopyPlus, Flag, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { MenuItem, MenuSeparator, MoreMenu } from '../../../kit/ui/menu';
import { makeStart } from '../commands/cards';
import { copySelection, duplicateSelection, removeSelection } from '../commands/clipboard';
import { nounOf, shiftRow } from '../commands/rows';

export function SelectionMenu({ card, row }: { card: Card; row: CardRow | undefined }): ReactNode {
  const start = useBotSlice((bot) => bot.start);
  const isListed = typeof row?.place.path.at(-1) === 'number';
  return (
    <MoreMenu
      needs="editor"
      label={`Options for this ${row ? nounOf(row) : card.kind === 'script' ? 'card' : card.kind}`}
    >
      {!row && card.kind === 'context' && (
        <MenuItem icon={Flag} disabled={card.name === start} onSelect={() => makeStart(card)}>
          Start conversations here
        </MenuItem>
      )}
      <MenuItem icon={Copy} keys="Mod+C" onSelect={copySelection}>
        Copy
      </MenuItem>
      {(!row || isListed) && (
        <MenuItem icon={CopyPlus} keys="Mod+D" onSelect={duplicateSelection}>
          Duplicate
        </MenuItem>
      )}
      {row && isListed && row.kind !== 'timed' && (
        <>
          <MenuItem
            icon={ArrowUp}
            keys="Alt+↑"
            disabled={!neighbourOf(card, row, -1)}
            onSelect={() => shiftRow(card, row, -1)}
          >
            Try earlier
          </MenuItem>
          <MenuItem
            icon={ArrowDown}
            keys="Alt+↓"
            disabled={!neighbourOf(card, row, 1)}
            onSelect={() => shiftRow(card, row, 1)}
          >
            Try later
          </MenuItem>
        </>
      )}
      <MenuSeparator />
      <MenuItem icon={Trash2} keys="Delete" danger onSelect={removeSelection}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
}
