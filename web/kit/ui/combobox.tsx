import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { isComposing } from '../../browser/keys';
import { cn } from './cn';
import { FloatingList } from './floating-list';
import { Input } from './input';
import { scrollIntoView } from './scroll';
import { type Option, type Options, toOptions } from './select';
import { optionStyle } from './styles';

const MAX_SHOWN = 100;

interface ComboboxProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  /** Called for every keystroke, and for a pick unless `onPick` is given. */
  onChange(value: string): void;
  onPick?(value: string): void;
  options: Options;
  inputClassName?: string;
}

/** A text box with suggestions: pick one, or type anything. */
export function Combobox({
  value,
  onChange,
  onPick = onChange,
  options,
  className,
  inputClassName,
  ...rest
}: ComboboxProps): ReactNode {
  const listId = useId();
  // Opened by a click, the list shows everything; typing narrows it.
  const [mode, setMode] = useState<'closed' | 'all' | 'filtered'>('closed');
  const [active, setActive] = useState(-1);
  const shown = matching(toOptions(options), mode === 'filtered' ? value : '');
  const open = mode !== 'closed' && shown.length > 0;

  function show(next: typeof mode) {
    setMode(next);
    setActive(-1);
  }

  function pick(option: Option) {
    onPick(option.value);
    show('closed');
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (isComposing(event)) return;
    const option = open ? shown[active] : undefined;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      if (!open) setMode('all');
      const next = event.key === 'ArrowDown' ? active + 1 : (active < 1 ? shown.length : active) - 1;
      setActive(next % Math.max(shown.length, 1));
    } else if (event.key === 'Enter' && option) {
      event.preventDefault();
      pick(option);
    } else {
      if (event.key === 'Enter') show('closed');
      rest.onKeyDown?.(event);
    }
  }

  return (
    <Popover.Root open={open} onOpenChange={() => show('closed')}>
      <Popover.Anchor className={cn('relative min-w-0', className)}>
        <Input
          spellCheck={false}
          {...rest}
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={open}
          aria-controls={open ? listId : undefined}
          aria-activedescendant={open && active >= 0 ? `${listId}-${active}` : undefined}
          value={value}
          className={cn(options.length > 0 && 'pr-7', inputClassName)}
          onChange={(event) => {
            onChange(event.target.value);
            show('filtered');
          }}
          onClick={() => show('all')}
          onKeyDown={onKeyDown}
          onBlur={(event) => {
            show('closed');
            rest.onBlur?.(event);
          }}
        />
        {options.length > 0 && (
          <ChevronDown
            aria-hidden
            className="pointer-events-none absolute top-1/2 right-2.5 size-3.5 -translate-y-1/2 text-muted"
          />
        )}
      </Popover.Anchor>
      <FloatingList
        id={listId}
        aria-label="Suggestions"
        // A dialog's scroll lock would otherwise take the wheel.
        onWheel={(event) => event.stopPropagation()}
        className="max-h-64 min-w-(--radix-popover-trigger-width) max-w-96"
      >
        {shown.map((option, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the input keeps the focus and handles the keys
          <div
            key={option.value}
            id={`${listId}-${index}`}
            ref={index === active ? scrollIntoView : undefined}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            data-highlighted={index === active || undefined}
            className={cn(optionStyle, 'hover:bg-subtle')}
            onClick={() => pick(option)}
          >
            <span className="truncate">{option.label ?? option.value}</span>
            {option.hint && <span className="ml-auto truncate pl-3 text-muted text-sm">{option.hint}</span>}
          </div>
        ))}
      </FloatingList>
    </Popover.Root>
  );
}

function matching(options: Option[], query: string): Option[] {
  const wanted = query.trim().toLowerCase();
  return options
    .filter((option) => `${option.value} ${option.label ?? ''}`.toLowerCase().includes(wanted))
    .slice(0, MAX_SHOWN);
}
