import { MAX_MESSAGE_LENGTH } from '@repartee/shared/bot/event';
import { Square } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Keyboard } from '../../browser/answer-input';
import { isComposing, isPlainEnter } from '../../browser/keys';
import { Textarea } from '../ui/input';

interface ComposerProps {
  id?: string;
  onSend(text: string): void;
  /** Stops the reply. It is given only while one is on its way. */
  onStop?(): void;
  /** What the up arrow brings back. */
  lastMessage?: string;
  /** Each new object replaces the text in the box, even if its text is the same. */
  prefill?: { text: string };
  keyboard?: Keyboard;
  /** Sits before the box. */
  children?: ReactNode;
}

const button =
  'inline-flex h-8 w-16 shrink-0 items-center justify-center gap-1.5 rounded-lg font-medium transition-colors';

export function Composer({
  id,
  onSend,
  onStop,
  lastMessage,
  prefill,
  keyboard,
  children,
}: ComposerProps): ReactNode {
  const [text, setText] = useState('');
  const box = useRef<HTMLTextAreaElement>(null);
  const isTooLong = text.length > MAX_MESSAGE_LENGTH;
  useEffect(() => {
    if (!prefill) return;
    setText(prefill.text);
    box.current?.focus();
  }, [prefill]);

  function send() {
    box.current?.focus();
    if (!text.trim() || isTooLong) return;
    onSend(text);
    setText('');
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event)) return;
    if (event.key === 'Escape') onStop?.();
    else if (event.key === 'ArrowUp' && !text && lastMessage) {
      event.preventDefault();
      setText(lastMessage);
    } else if (isPlainEnter(event)) {
      event.preventDefault();
      // Holding Enter after letting go of Shift repeats it as a plain one.
      if (!event.repeat) send();
    }
  }

  return (
    <div className="shrink-0 border-t p-2.5">
      {isTooLong && (
        <p role="alert" className="mb-1.5 text-bad text-sm">
          A message may hold at most {MAX_MESSAGE_LENGTH.toLocaleString('en')} characters.
        </p>
      )}
      <div className="flex items-end gap-1.5">
        {children}
        <Textarea
          ref={box}
          id={id}
          dir="auto"
          inputMode={keyboard}
          aria-label="Message the bot"
          placeholder="Message the bot"
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={onKeyDown}
          className="max-h-40"
        />
        {onStop && !text ? (
          <button
            type="button"
            onClick={onStop}
            className={`${button} border border-line-strong hover:bg-subtle`}
          >
            <Square aria-hidden className="size-2.5 fill-current" /> Stop
          </button>
        ) : (
          <button
            type="button"
            onClick={send}
            className={`${button} bg-accent text-on-accent hover:bg-accent-hover`}
          >
            Send
          </button>
        )}
      </div>
    </div>
  );
}
