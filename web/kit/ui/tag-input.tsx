import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { isPlainEnter } from '../../browser/keys';
import { cn } from './cn';
import { Combobox } from './combobox';
import { type Options, toOptions } from './select';
import { controlStyle } from './styles';

interface TagInputProps {
  value: readonly string[];
  onChange(value: string[]): void;
  /** Suggestions; anything may still be typed. */
  options?: Options;
  placeholder?: string;
  className?: string;
  'aria-label'?: string;
}

/** A list of short texts. Enter, or leaving the box, adds what was typed. */
export function TagInput({
  value,
  onChange,
  options = [],
  placeholder = 'Type and press Enter',
  className,
  ...rest
}: TagInputProps): ReactNode {
  const [draft, setDraft] = useState('');

  function add(text: string) {
    const tag = text.trim();
    if (tag && !value.includes(tag)) onChange([...value, tag]);
    setDraft('');
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isPlainEnter(event) && draft) {
      event.preventDefault();
      add(draft);
    } else if (event.key === 'Backspace' && !draft && value.length > 0) onChange(value.slice(0, -1));
  }

  return (
    <div className={cn(controlStyle, 'flex min-h-8 min-w-0 flex-wrap items-center gap-1 p-0.75', className)}>
      {[...new Set(value)].map((tag) => (
        <span key={tag} className="flex h-6 max-w-full items-center rounded-md bg-subtle pl-2 text-sm">
          <span className="truncate">{tag}</span>
          <button
            type="button"
            aria-label={`Remove ${tag}`}
            className="grid size-6 shrink-0 place-items-center rounded-md text-muted hover:text-ink"
            onClick={() => onChange(value.filter((other) => other !== tag))}
          >
            <X aria-hidden className="size-3" />
          </button>
        </span>
      ))}
      <Combobox
        {...rest}
        value={draft}
        onChange={setDraft}
        onPick={add}
        options={toOptions(options).filter((option) => !value.includes(option.value))}
        placeholder={value.length === 0 ? placeholder : undefined}
        onKeyDown={onKeyDown}
        onBlur={() => add(draft)}
        className="w-16 grow"
        inputClassName="h-6 rounded-none border-0 bg-transparent pl-1.5 focus-within:ring-0"
      />
    </div>
  );
}
