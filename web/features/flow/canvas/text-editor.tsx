import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { isComposing, isPlainEnter } from '../../../browser/keys';
import { CodeInput } from '../../../kit/forms/code/code-input';
import { Field } from '../../../kit/ui/field';
import { focusCanvas } from '../selection';

interface TextEditorProps {
  label: string;
  language: 'template' | 'plain';
  value: string;
  hint?: string;
  onChange(text: string): void;
  onEnter(): void;
  /** `isPressing` is true when a press of the pointer took the focus away. */
  onDone(isPressing: boolean): void;
}

/** A text box over a line of a card. It writes each keystroke through to the file. */
export function TextEditor({
  label,
  language,
  value,
  hint,
  onChange,
  onEnter,
  onDone,
}: TextEditorProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const isPressing = useRef(false);
  const [draft, setDraft] = useState({ text: value, value });

  useLayoutEffect(() => {
    const box = holder.current?.querySelector('textarea');
    box?.focus({ preventScroll: true });
    box?.setSelectionRange(language === 'plain' ? 0 : box.value.length, box.value.length);
  }, [language]);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    // The canvas stops a press from moving the focus, so that it can pan.
    const onPress = ({ target }: PointerEvent) => {
      const isInside =
        target instanceof Element && (holder.current?.contains(target) || target.closest('[role=listbox]'));
      isPressing.current = !isInside;
      if (!isInside) holder.current?.querySelector('textarea')?.blur();
    };
    addEventListener('pointerdown', onPress, options);
    return () => listening.abort();
  }, []);

  function type(text: string) {
    // The space after each word would make YAML quote the text, and the quotes would stay.
    const written = text.replace(/(?<=\S) +$/, '');
    setDraft({ text, value: written });
    onChange(written);
  }

  function onKeyDown(event: KeyboardEvent) {
    const isSuggesting = event.target instanceof Element && event.target.hasAttribute('aria-controls');
    if (isSuggesting || isComposing(event)) return;
    if (isPlainEnter(event)) onEnter();
    else if (event.key === 'Escape') focusCanvas();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      ref={holder}
      data-editor
      className="nodrag nopan nowheel absolute inset-x-0 top-0 z-10 cursor-text font-normal leading-4.5"
      onKeyDownCapture={onKeyDown}
      onBlurCapture={() => onDone(isPressing.current)}
    >
      <Field label={label} className="gap-0 *:first:sr-only">
        <CodeInput
          language={language}
          value={draft.value === value ? draft.text : value}
          placeholder={label}
          multiline
          onChange={type}
        />
      </Field>
      {hint && (
        <p className="pointer-events-none absolute top-full right-0 mt-1 rounded-md bg-ink px-1.5 text-surface text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}
