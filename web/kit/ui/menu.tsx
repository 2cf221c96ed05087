import type { Role } from '@repartee/shared/access/roles';
import { Check, Ellipsis, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { useCan } from './actor';
import { IconButton } from './button';
import { cn } from './cn';
import { Kbd } from './kbd';
import { floatingStyle, optionStyle } from './styles';

const menuStyle = cn(
  floatingStyle,
  'max-h-(--radix-dropdown-menu-content-available-height) min-w-44 max-w-80 overflow-y-auto p-1',
);

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'center' | 'end';
  side?: 'top' | 'right' | 'bottom' | 'left';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', side, children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          {...{ align, side }}
          sideOffset={4}
          collisionPadding={8}
          className={menuStyle}
          // An item may have moved the focus on purpose, to a dialog or a new field.
          onCloseAutoFocus={(event) => document.activeElement !== document.body && event.preventDefault()}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** The "…" menu of a row or card. */
export function MoreMenu({
  label,
  needs,
  children,
}: {
  label: string;
  needs?: Role;
  children: ReactNode;
}): ReactNode {
  return (
    <Menu align="end" trigger={<IconButton icon={Ellipsis} {...{ label, needs }} size="sm" />}>
      {children}
    </Menu>
  );
}

interface MenuItemProps {
  onSelect(): void;
  icon?: LucideIcon;
  hint?: string;
  keys?: string;
  /** When this is given, the item is one of a set of choices and shows whether it is chosen. */
  checked?: boolean;
  danger?: boolean;
  disabled?: boolean;
  /** Those with a lesser role do not see it. */
  needs?: Role;
  children: ReactNode;
}

export function MenuItem({
  onSelect,
  icon: Icon,
  hint,
  keys,
  checked,
  danger,
  disabled,
  needs = 'viewer',
  children,
}: MenuItemProps): ReactNode {
  if (!useCan(needs)) return null;
  return (
    <Radix.Item
      onSelect={() => onSelect()}
      disabled={disabled}
      {...(checked !== undefined && { role: 'menuitemradio', 'aria-checked': checked })}
      className={cn(optionStyle, danger && 'text-bad data-highlighted:bg-bad-soft')}
    >
      {Icon && <Icon aria-hidden className={cn(!danger && 'text-muted')} />}
      <div className="min-w-0 flex-1">
        <div className="truncate">{children}</div>
        {hint && <div className="text-muted text-sm">{hint}</div>}
      </div>
      {keys && <Kbd keys={keys} />}
      {checked && <Check aria-hidden className="size-3.5 text-accent-ink" />}
    </Radix.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <Radix.Label className="px-2 pt-1.5 pb-1 font-medium text-muted text-xs">{children}</Radix.Label>;
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className="-mx-1 my-1 h-px bg-line last:hidden" />;
}
