import { ChevronDown, type LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ComponentProps, type ReactElement, type ReactNode, useState } from 'react';
import { cn } from '../../ui/cn';
import { useFieldControl } from '../../ui/field';
import { controlStyle, floatingStyle } from '../../ui/styles';
import { PickerList } from './picker-list';

export interface PickerItem {
  label: string;
  group?: string;
  /** A second line. */
  hint?: string;
  /** Other words that find it. */
  keywords?: string;
  icon?: LucideIcon;
  checked?: boolean;
  pick(): void;
}

export interface PickerListProps {
  /** Names the search box. */
  label: string;
  /** Called only while the list is open. */
  items(): PickerItem[];
  /** Offered after the matches: "Create …". */
  extras?(query: string): PickerItem[];
}

interface PickerProps extends PickerListProps {
  open?: boolean;
  onOpenChange?(open: boolean): void;
  /** The button that opens it. */
  children: ReactElement;
}

/** A searchable list of choices in a popover. */
export function Picker({ children, open, onOpenChange, ...list }: PickerProps): ReactNode {
  const [isOpen, setOwnOpen] = useState(false);
  const setOpen = onOpenChange ?? setOwnOpen;
  return (
    <Popover.Root open={open ?? isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>{children}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={list.label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className={cn(
            floatingStyle,
            'flex max-h-[min(26rem,var(--radix-popover-content-available-height))] w-76',
          )}
          // A pick may have moved the focus on purpose, to the field that it added.
          onCloseAutoFocus={(event) => document.activeElement !== document.body && event.preventDefault()}
        >
          <PickerList {...list} close={() => setOpen(false)} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** Opens a `Picker`, and looks like a select. */
export function PickerButton({
  placeholder,
  className,
  children,
  ...rest
}: ComponentProps<'button'> & { placeholder?: string }): ReactNode {
  return (
    <button
      type="button"
      role="combobox"
      aria-expanded={false}
      data-picker
      {...useFieldControl(rest['aria-label'])}
      {...rest}
      className={cn(
        controlStyle,
        'flex h-8 min-w-0 items-center justify-between gap-1.5 px-2.5 text-left',
        className,
      )}
    >
      <span className={cn('truncate', !children && 'text-muted')}>{children || placeholder}</span>
      <ChevronDown aria-hidden className="size-3.5 text-muted" />
    </button>
  );
}
