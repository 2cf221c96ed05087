import { Check, ChevronDown } from 'lucide-react';
import { Select as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { useFieldControl } from './field';
import { controlStyle, floatingStyle, optionStyle } from './styles';

export interface Option<Value extends string = string> {
  value: Value;
  label?: string;
  /** A second line in the list. */
  hint?: string;
  disabled?: boolean;
}

export type Options<Value extends string = string> = readonly (Value | Option<Value>)[];

export function toOptions<Value extends string>(options: Options<Value>): Option<Value>[] {
  return options.map((option) => (typeof option === 'string' ? { value: option } : option));
}

interface SelectProps<Value extends string> {
  value: Value | undefined;
  onChange(value: Value): void;
  options: Options<Value>;
  placeholder?: string;
  size?: 'md' | 'sm';
  disabled?: boolean;
  className?: string;
  'aria-label'?: string;
}

// Radix keeps the empty string for "nothing chosen", so values carry a prefix and "" stays a usable option.
const PREFIX = ':';

export function Select<Value extends string>(props: SelectProps<Value>): ReactNode {
  const { value, onChange, placeholder = 'Choose…', size = 'md', disabled, className } = props;
  const options = toOptions(props.options);
  const chosen = options.find((option) => option.value === value);
  const shown = chosen?.label ?? value;
  return (
    <Radix.Root
      value={chosen ? PREFIX + chosen.value : ''}
      onValueChange={(picked) => picked && onChange(picked.slice(PREFIX.length) as Value)}
      disabled={disabled}
    >
      <Radix.Trigger
        {...useFieldControl(props['aria-label'])}
        aria-label={props['aria-label']}
        className={cn(
          controlStyle,
          'inline-flex min-w-0 items-center justify-between gap-1.5 border-b-line-strong text-left',
          size === 'md' ? 'h-8 px-2.5' : 'h-7 px-2 font-medium text-sm',
          className,
        )}
      >
        <span className={cn('truncate', !shown && 'text-muted')}>{shown || placeholder}</span>
        <ChevronDown aria-hidden className="size-3.5 text-muted" />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          position="popper"
          sideOffset={4}
          collisionPadding={8}
          className={cn(
            floatingStyle,
            'max-h-[min(24rem,var(--radix-select-content-available-height))] min-w-(--radix-select-trigger-width) max-w-96',
          )}
        >
          <Radix.Viewport className="p-1">
            {options.map((option) => (
              <Radix.Item
                key={option.value}
                value={PREFIX + option.value}
                disabled={option.disabled}
                className={optionStyle}
              >
                <div className="min-w-0 flex-1">
                  <Radix.ItemText>{option.label ?? option.value}</Radix.ItemText>
                  {option.hint && <div className="text-muted text-sm">{option.hint}</div>}
                </div>
                <Check
                  aria-hidden
                  className={cn('size-3.5 text-accent-ink', option !== chosen && 'invisible')}
                />
              </Radix.Item>
            ))}
            {options.length === 0 && <div className="px-2 py-1 text-muted">Nothing to choose from</div>}
          </Radix.Viewport>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
