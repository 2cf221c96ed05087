/** @jsxImportSource preact */

import { withCount } from '@repartee/shared/widget/texts';
import { ArrowUp, CaseSensitive, Square } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { keyboardFor } from '../../browser/answer-input';
import { isPlainEnter } from '../../browser/keys';
import { latestReplies, runningRow } from '../chat-state';
import { usePanel } from './context';
import { IconButton } from './controls';

export function Composer(): VNode {
  const { chat, look, words } = usePanel();
  const [text, setText] = useState(() => chat.tab.get().draft ?? '');
  const box = useRef<HTMLTextAreaElement>(null);
  const isTooLong = [...text].length > look.message_length;
  const { isOffline, outbox } = chat.state;
  const isCutOff = isOffline || outbox.some(({ failure }) => failure === 'offline');
  const [wantsLetters, setWantsLetters] = useState(false);
  const keyboard =
    wantsLetters || chat.state.status !== 'bot' ? undefined : keyboardFor(latestReplies(chat.state));
  const isKeypad = keyboard && keyboard !== 'email' && keyboard !== 'url';

  useLayoutEffect(() => {
    if (!box.current) return;
    const { style } = box.current;
    style.height = '';
    if (text) style.height = `${box.current.scrollHeight}px`;
  }, [text]);

  function type(draft: string) {
    setText(draft);
    chat.tab.set({ draft });
  }

  function send() {
    box.current?.focus();
    if (!text.trim() || isTooLong) return;
    chat.send({ text: text.trim() });
    type('');
    setWantsLetters(false);
  }

  /** A keypad has no letters, with which to ask something or to cancel. */
  function showLetters() {
    setWantsLetters(true);
    // A phone changes its keyboard only as the box gets the focus, and only during a tap.
    box.current?.removeAttribute('inputmode');
    box.current?.blur();
    box.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!isPlainEnter(event)) return;
    event.preventDefault();
    // Holding Enter after letting go of Shift repeats it as a plain one.
    if (!event.repeat) send();
  }

  const action =
    runningRow(chat.state) && !text
      ? // The second click of a double click on Send would land here.
        { icon: Square, label: words.stop, onClick: ({ detail }: MouseEvent) => detail < 2 && chat.stop() }
      : { icon: ArrowUp, label: words.send, onClick: send, 'aria-disabled': !text.trim() || isTooLong };
  return (
    <div class="foot">
      <div role="status">
        {isCutOff && <small>{words.reconnecting}</small>}
        {isTooLong && <small class="fault">{withCount(words.too_long, look.message_length)}</small>}
      </div>
      <div class="composer">
        <textarea
          ref={box}
          rows={1}
          dir={text ? 'auto' : undefined}
          enterkeyhint="send"
          inputmode={keyboard}
          autocomplete={isKeypad && keyboard !== 'tel' ? undefined : keyboard}
          aria-label={words.placeholder}
          placeholder={words.placeholder}
          value={text}
          onInput={({ currentTarget }) => type(currentTarget.value)}
          onKeyDown={onKeyDown}
        />
        {isKeypad && (
          <span class="letters">
            <IconButton icon={CaseSensitive} label={words.letters} onClick={showLetters} />
          </span>
        )}
        {/* The box keeps the focus, and so a phone keeps its keyboard. */}
        <IconButton {...action} onMouseDown={(event) => event.preventDefault()} />
      </div>
    </div>
  );
}
