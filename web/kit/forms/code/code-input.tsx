import type { Place } from '@repartee/shared/bot/problem';
import { Braces } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { isComposing } from '../../../browser/keys';
import { getBot } from '../../bot/store';
import { cn } from '../../ui/cn';
import { useFieldControl } from '../../ui/field';
import { controlStyle } from '../../ui/styles';
import {
  type Completion,
  complete,
  completionAt,
  type Language,
  MORE,
  piecesOf,
  type Suggestion,
  suggestionsFor,
} from './completion';
import { filters, namesInScope } from './names';
import { SuggestionList } from './suggestion-list';

interface CodeInputProps {
  value: string;
  onChange(value: string): void;
  language: Language;
  /** Names in scope here besides the usual ones. */
  locals?: readonly string[];
  /** Where the text is, which says what rows and answers it can read. */
  place?: Place;
  /** A visitor reads it, so a picked date or amount is printed readably. */
  isProse?: boolean;
  multiline?: boolean;
  placeholder?: string;
  /** A small button at the end, in place of the one that inserts a variable. */
  trailing?: ReactNode;
}

interface Offer {
  at: Completion;
  suggestions: Suggestion[];
  active: number;
}

/** A text box that highlights Jinja and completes names: a clear textarea over a coloured copy of its text. */
export function CodeInput({
  value,
  onChange,
  language,
  locals = [],
  place,
  multiline,
  isProse = multiline,
  placeholder,
  trailing,
}: CodeInputProps): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const listId = useId();
  const [offer, setOffer] = useState<Offer>();

  function suggest(text: string, caret: number, isAsked = false) {
    const at = completionAt(text, caret, language);
    const isWanted =
      at && (isAsked || at.prefix !== '' || at.wants === 'filter' || (at.isFirst && language === 'template'));
    const suggestions = isWanted
      ? suggestionsFor(at, at.wants === 'filter' ? filters : namesInScope(getBot(), locals, place))
      : [];
    setOffer(at && suggestions.length > 0 ? { at, suggestions, active: 0 } : undefined);
  }

  function write(text: string, caret: number) {
    flushSync(() => onChange(text));
    box.current?.focus();
    box.current?.setSelectionRange(caret, caret);
  }

  function pick(name: string) {
    if (!offer) return;
    if (name === MORE.name) {
      const suggestions = namesInScope(getBot(), locals, place).filter(({ isRare }) => isRare);
      return setOffer({ ...offer, suggestions, active: 0 });
    }
    const picked = offer.suggestions.find((suggestion) => suggestion.name === name) ?? { name };
    const { text, caret } = complete(value, offer.at, picked, isProse);
    setOffer(undefined);
    write(text, caret);
  }

  function insertVariable() {
    const isFocused = box.current !== null && box.current === document.activeElement;
    const at = isFocused ? (box.current?.selectionStart ?? 0) : value.length;
    const isInCode = completionAt(value, at, language) !== undefined;
    const text = isInCode ? value : `${value.slice(0, at)}{{ ${value.slice(at)}`;
    const caret = isInCode ? at : at + 3;
    write(text, caret);
    suggest(text, caret, true);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    if (isComposing(event)) return;
    const { key } = event;
    if (key === ' ' && event.ctrlKey) insertVariable();
    else if (offer && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const count = offer.suggestions.length;
      setOffer({ ...offer, active: (offer.active + (key === 'ArrowDown' ? 1 : count - 1)) % count });
    } else if (offer && (key === 'Enter' || key === 'Tab')) pick(offer.suggestions[offer.active]?.name ?? '');
    else if (key !== 'Enter' || multiline || event.shiftKey) {
      if (/^(Arrow|Home|End)/.test(key)) setOffer(undefined);
      return;
    }
    event.preventDefault();
  }

  const metrics = cn(
    'wrap-anywhere whitespace-pre-wrap py-1.25 pl-2.5',
    trailing ? 'pr-7' : 'pr-2.5',
    language === 'expression' && 'font-mono text-sm leading-5',
  );
  return (
    <Popover.Root open={offer !== undefined} onOpenChange={() => setOffer(undefined)}>
      <Popover.Anchor className={cn(controlStyle, 'group/code relative min-w-0 has-aria-invalid:border-bad')}>
        <div aria-hidden className={cn(metrics, 'pointer-events-none select-none')}>
          <Highlighted text={value} language={language} />
          {'\u200b'}
        </div>
        <textarea
          ref={box}
          {...useFieldControl()}
          value={value}
          placeholder={placeholder}
          spellCheck={language === 'template' && multiline === true}
          aria-autocomplete="list"
          aria-controls={offer && listId}
          aria-activedescendant={offer && `${listId}-${offer.active}`}
          className={cn(
            metrics,
            'absolute inset-0 size-full resize-none overflow-hidden caret-ink outline-none [-webkit-text-fill-color:transparent] selection:bg-accent/25 placeholder:truncate placeholder:[-webkit-text-fill-color:var(--color-muted)]',
          )}
          onChange={({ target }) => {
            const { value: text, selectionStart } = target;
            onChange(text);
            suggest(text, selectionStart);
          }}
          onKeyDown={onKeyDown}
          onClick={() => setOffer(undefined)}
          onBlur={() => setOffer(undefined)}
        />
        {trailing && <div className="absolute top-0.75 right-0.75">{trailing}</div>}
        {!trailing && language !== 'plain' && (
          <button
            type="button"
            tabIndex={-1}
            aria-label="Insert a variable"
            title="Insert a variable (Ctrl+Space)"
            className="absolute -top-3 right-1.5 hidden h-5 w-6 place-items-center rounded-md border bg-raised text-muted shadow-card hover:text-accent-ink group-focus-within/code:grid"
            onMouseDown={(event) => event.preventDefault()}
            onClick={insertVariable}
          >
            <Braces aria-hidden className="size-3" />
          </button>
        )}
      </Popover.Anchor>
      {offer && (
        <SuggestionList id={listId} suggestions={offer.suggestions} active={offer.active} onPick={pick} />
      )}
    </Popover.Root>
  );
}

/** This changes only colours, as any other change of style would move the text from under the caret that is drawn over it. */
function Highlighted({ text, language }: { text: string; language: Language }): ReactNode {
  const code = language === 'template' ? 'rounded-sm bg-accent-soft text-accent-ink' : 'text-accent-ink';
  return piecesOf(text, language).map((piece) => (
    <span key={piece.start} className={piece.isCode ? code : undefined}>
      {piece.text}
    </span>
  ));
}
