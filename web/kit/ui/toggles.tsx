import { Check } from 'lucide-react';
import { Checkbox as RadixCheckbox, Switch as RadixSwitch } from 'radix-ui';
import { type ReactNode, useId } from 'react';
import { cn } from './cn';

interface ToggleProps {
  checked: boolean;
  onChange(checked: boolean): void;
  label: string;
  /** Keeps the label for screen readers only, as in a table's cell. */
  hideLabel?: boolean;
  hint?: ReactNode;
  disabled?: boolean;
  className?: string;
}

export function Checkbox(props: ToggleProps): ReactNode {
  const id = useId();
  return (
    <Labelled id={id} {...props}>
      <RadixCheckbox.Root
        {...controlProps(id, props)}
        className="mt-0.5 grid size-4 shrink-0 place-items-center rounded border border-control bg-surface text-on-accent disabled:opacity-50 aria-checked:border-accent aria-checked:bg-accent"
      >
        <RadixCheckbox.Indicator>
          <Check aria-hidden className="size-3 stroke-3" />
        </RadixCheckbox.Indicator>
      </RadixCheckbox.Root>
    </Labelled>
  );
}

export function Switch(props: ToggleProps): ReactNode {
  const id = useId();
  return (
    <Labelled id={id} {...props}>
      <RadixSwitch.Root
        {...controlProps(id, props)}
        className="mt-0.5 h-4 w-7 shrink-0 rounded-full bg-control p-0.5 transition-colors disabled:opacity-50 aria-checked:bg-accent"
      >
        <RadixSwitch.Thumb className="block size-3 rounded-full bg-on-accent transition-transform data-[state=checked]:translate-x-3" />
      </RadixSwitch.Root>
    </Labelled>
  );
}

function controlProps(id: string, { checked, onChange, disabled, hint }: ToggleProps) {
  return {
    id,
    checked,
    onCheckedChange: onChange,
    disabled,
    'aria-describedby': hint ? `${id}-hint` : undefined,
  };
}

function Labelled({
  id,
  label,
  hideLabel,
  hint,
  className,
  children,
}: ToggleProps & { id: string; children: ReactNode }): ReactNode {
  return (
    <div className={cn('relative flex items-start gap-2 py-0.5', className)}>
      {children}
      <div className={cn('min-w-0', hideLabel && 'sr-only')}>
        <label htmlFor={id} className="cursor-pointer">
          {label}
        </label>
        {hint && (
          <p id={`${id}-hint`} className="text-muted text-sm">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}
