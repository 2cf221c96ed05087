import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../kit/ui/button';
import { Menu, MenuItem } from '../../kit/ui/menu';
import type { Option } from '../../kit/ui/select';

interface MenuSelectProps<Value extends string> {
  label: string;
  value: Value | undefined;
  options: readonly Option<Value>[];
  disabled?: boolean;
  onChange(value: Value): void;
}

/** A select that is small enough for the simulator's header. */
export function MenuSelect<Value extends string>(props: MenuSelectProps<Value>): ReactNode {
  const { label, value, options, disabled, onChange } = props;
  const shown = options.find((option) => option.value === value)?.label ?? value;
  const trigger = (
    <Button size="sm" aria-label={`${label}: ${shown}`} disabled={disabled} className="min-w-0 shrink px-2">
      <span className="truncate">{shown}</span>
      <ChevronDown aria-hidden className="size-3.5 text-muted" />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {options.map((option) => (
        <MenuItem key={option.value} checked={option.value === value} onSelect={() => onChange(option.value)}>
          {option.label ?? option.value}
        </MenuItem>
      ))}
    </Menu>
  );
}
