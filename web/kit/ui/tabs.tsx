import { RadioGroup, Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { type Options, toOptions } from './select';

interface ChoiceProps<Value extends string> {
  value: Value;
  onChange(value: Value): void;
  className?: string;
  'aria-label': string;
}

interface TabsProps<Value extends string> extends ChoiceProps<Value> {
  tabs: readonly { value: Value; label: ReactNode; count?: number }[];
}

/** The strip alone, to sit in a `PanelHeader`; the caller draws the chosen tab's content. */
export function Tabs<Value extends string>({
  value,
  onChange,
  tabs,
  className,
  ...rest
}: TabsProps<Value>): ReactNode {
  return (
    <Radix.Root
      value={value}
      onValueChange={(next) => onChange(next as Value)}
      className={cn('min-w-0', className)}
    >
      <Radix.List {...rest} className="flex items-center gap-0.5 overflow-x-auto p-0.5">
        {tabs.map((tab) => (
          <Radix.Trigger
            key={tab.value}
            value={tab.value}
            aria-controls={undefined}
            className="flex h-6.5 shrink-0 items-center gap-1.5 rounded-md px-2 font-medium text-muted -outline-offset-1 transition-colors hover:text-ink aria-selected:bg-accent-soft aria-selected:text-accent-ink"
          >
            {tab.label}
            {tab.count !== undefined && <span className="text-xs tabular-nums">{tab.count}</span>}
          </Radix.Trigger>
        ))}
      </Radix.List>
    </Radix.Root>
  );
}

/** One value out of a few, all in view. */
export function Segmented<Value extends string>({
  value,
  onChange,
  options,
  className,
  ...rest
}: ChoiceProps<Value> & { options: Options<Value> }): ReactNode {
  return (
    <RadioGroup.Root
      {...rest}
      value={value}
      onValueChange={(next) => onChange(next as Value)}
      orientation="horizontal"
      className={cn('inline-flex w-fit shrink-0 rounded-lg bg-subtle p-0.5', className)}
    >
      {toOptions(options).map((option) => (
        <RadioGroup.Item
          key={option.value}
          value={option.value}
          disabled={option.disabled}
          className="h-6 grow whitespace-nowrap rounded-md border border-transparent px-2.5 font-medium text-muted text-sm hover:text-ink disabled:opacity-50 aria-checked:border-line-strong aria-checked:bg-surface aria-checked:text-ink"
        >
          {option.label ?? option.value}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
