/** @jsxImportSource preact */
import { ArrowDown } from 'lucide';
import { Fragment, type VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type EndFollower, followEnd } from '../../browser/follow-end';
import { rowsOf, runningRow } from '../chat-state';
import { usePanel } from './context';
import { Choices, IconButton } from './controls';
import { Avatar } from './header';
import { TextBubble } from './text-bubble';
import { Turn } from './turn';

/** After a silence this long, the time is shown. */
const SILENCE_MS = 30 * 60_000;

export function Transcript(): VNode {
  const { chat, words, look, greeting, starters, lang } = usePanel();
  const { state } = chat;
  const frame = useRef<HTMLDivElement>(null);
  const follower = useRef<EndFollower>(undefined);
  const [isAtEnd, setAtEnd] = useState(true);
  /** True once what was said before is drawn, so that only later messages are read out and paced. */
  const [isLive, setLive] = useState(false);
  const rows = rowsOf(state);
  const running = runningRow(state, rows);
  const lastSent = rows.findLastIndex(({ message }) => message);
  const sending = state.outbox.at(-1)?.message.id;

  useLayoutEffect(() => {
    if (frame.current) follower.current = followEnd(frame.current, setAtEnd);
    return follower.current?.close;
  }, []);
  useLayoutEffect(() => {
    if (sending) follower.current?.resume();
  }, [sending]);
  useEffect(() => setLive(state.isLoaded), [state.isLoaded]);

  function timeBefore(index: number) {
    const time = Date.parse(rows[index]?.time ?? '');
    const gap = index > 0 ? time - Date.parse(rows[index - 1]?.time ?? '') : Date.now() - time;
    const format = { dateStyle: 'medium', timeStyle: 'short' } as const;
    return gap > SILENCE_MS && <p class="time">{new Date(time).toLocaleString(lang, format)}</p>;
  }

  const isEmpty = state.isLoaded && rows.length === 0 && !look.welcome;
  const isJustWelcomed = rows.length === 1 && rows[0]?.message?.open && rows[0].time;
  return (
    <div class="transcript">
      <div
        class="log"
        ref={frame}
        role="log"
        aria-label={words.messages}
        aria-live={isLive ? 'polite' : 'off'}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
        tabIndex={0}
      >
        <div class="turns">
          {isEmpty && !greeting && (
            <div class="empty">
              <Avatar />
              {words.empty}
            </div>
          )}
          {(greeting || isEmpty) && (
            <div class="turn">
              <TextBubble text={greeting ?? ''} />
              {isEmpty && <Choices of={starters} look="pills" />}
            </div>
          )}
          {rows.map((row, index) => (
            <Fragment key={row.key}>
              {timeBefore(index)}
              <Turn
                row={row}
                isOpen={index >= lastSent}
                isLast={index === rows.length - 1}
                isRunning={row === running}
                isNew={isLive}
              />
            </Fragment>
          ))}
          {isJustWelcomed && starters.length > 0 && (
            <div class="turn">
              <Choices of={starters} look="pills" />
            </div>
          )}
        </div>
      </div>
      {!isAtEnd && (
        <IconButton icon={ArrowDown} label={words.latest} onClick={() => follower.current?.resume()} />
      )}
    </div>
  );
}
