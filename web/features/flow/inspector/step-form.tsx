import type { Place } from '@repartee/shared/bot/problem';
import { field } from '@repartee/shared/bot/schema/fields';
import { ArrowDown, ArrowUp, ChevronLeft, Copy, CopyPlus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileForm } from '../../../kit/forms/file-form';
import { Button } from '../../../kit/ui/button';
import { MenuItem, MenuSeparator, MoreMenu } from '../../../kit/ui/menu';
import { copySelection, duplicateSelection } from '../commands/clipboard';
import { removeStep, shiftStep } from '../commands/steps';
import type { DrawnCard } from '../drawing/cards';
import { select } from '../selection';

const stepSchema = field.actions('Steps').element;

/** One step of a card by itself, since the card already shows the others. */
export function StepForm({ drawn, step }: { drawn: DrawnCard; step: Place }): ReactNode {
  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        icon={ChevronLeft}
        className="-my-2 -ml-2 self-start pl-1"
        onClick={() => select(drawn.place)}
      >
        All steps
      </Button>
      <FileForm {...step} schema={stepSchema} />
    </>
  );
}

export function StepMenu({ drawn, step }: { drawn: DrawnCard; step: Place }): ReactNode {
  const index = Number(step.path.at(-1));
  const onWhole = (command: () => unknown) => () => {
    select(step, { replace: true });
    command();
  };
  return (
    <MoreMenu needs="editor" label="Options for this step">
      <MenuItem icon={Copy} onSelect={onWhole(copySelection)}>
        Copy
      </MenuItem>
      <MenuItem icon={CopyPlus} onSelect={onWhole(duplicateSelection)}>
        Duplicate
      </MenuItem>
      <MenuItem icon={ArrowUp} disabled={index === 0} onSelect={() => shiftStep(step, -1)}>
        Move up
      </MenuItem>
      <MenuItem
        icon={ArrowDown}
        disabled={index + 1 === drawn.row?.actions.length}
        onSelect={() => shiftStep(step, 1)}
      >
        Move down
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Trash2} danger onSelect={() => removeStep(step)}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
}
