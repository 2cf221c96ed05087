import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { floatingStyle } from './styles';

const keepFocus = (event: { preventDefault(): void }) => event.preventDefault();

/** Options below a text box, inside a `Popover.Root`. The box keeps the focus and handles the keys. */
export function FloatingList({ className, ...props }: Popover.PopoverContentProps): ReactNode {
  return (
    <Popover.Portal>
      <Popover.Content
        role="listbox"
        align="start"
        sideOffset={4}
        collisionPadding={8}
        onOpenAutoFocus={keepFocus}
        onCloseAutoFocus={keepFocus}
        onInteractOutside={keepFocus}
        onMouseDown={keepFocus}
        className={cn(floatingStyle, 'overflow-y-auto p-1', className)}
        {...props}
      />
    </Popover.Portal>
  );
}
