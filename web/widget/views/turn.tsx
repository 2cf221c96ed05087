/** @jsxImportSource preact */

import type { Words } from '@repartee/shared/bot/schema/widget-words';
import type { ChatStatus, Rating, VisitorMessage } from '@repartee/shared/chat-api/wire';
import { type IconNode, ThumbsDown, ThumbsUp } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { readablePick } from '../../browser/answer-input';
import { isAnswer, type TranscriptRow } from '../chat-state';
import { usePanel } from './context';
import { IconButton } from './controls';
import { ReplyView } from './reply';
import { richText } from './rich-text';

const LONGEST_PAUSE_SECONDS = 10;

const statusWords: Record<ChatStatus, keyof Words> = {
  waiting: 'waiting',
  human: 'joined',
  bot: 'handed_back',
};

interface TurnProps {
  row: TranscriptRow;
  /** The visitor has not written since. */
  isOpen: boolean;
  isLast: boolean;
  isRunning: boolean;
  /** False for what was there when the panel opened. */
  isNew: boolean;
}

function wordsOf(
  { title, text, location, attachment, payload }: VisitorMessage,
  words: Words,
): string | undefined {
  return title ?? text ?? attachment?.name ?? (location ? words.location : payload);
}

/** Holds back what follows each `typing` reply for its seconds. Gives the place of the one under way, or -1. */
function usePause({ replies }: TranscriptRow, isPaced: boolean): number {
  const [passed, setPassed] = useState(0);
  const at = isPaced ? replies.findIndex(({ type }, index) => type === 'typing' && index >= passed) : -1;
  const pause = replies[at];
  const seconds = pause?.type === 'typing' ? Math.min(pause.seconds, LONGEST_PAUSE_SECONDS) : 0;
  useEffect(() => {
    if (at < 0) return;
    const timer = setTimeout(() => setPassed(at + 1), seconds * 1000);
    return () => clearTimeout(timer);
  }, [at, seconds]);
  return at;
}

export function Turn({ row, isOpen, isLast, isRunning, ...rest }: TurnProps): VNode {
  const { chat, look, words, lang } = usePanel();
  const [isNew] = useState(rest.isNew);
  const pause = usePause(row, isNew && isLast);
  const { message, replies, partial, failure, status, from, position, rating } = row;
  const visitorText = message && wordsOf(message, words);
  const shown = pause < 0 ? replies : replies.slice(0, pause);
  const isStopped = row.stopped || replies.some((reply) => reply.type === 'text' && reply.stopped);
  const isCut = replies.some((reply) => reply.type === 'text' && reply.cut);
  const isRatable =
    look.widget.thumbs && row.time && !from && !message?.open && pause < 0 && replies.length > 0;
  const note = status && <p class="note">{words[statusWords[status]]}</p>;

  const thumb = (icon: IconNode, value: Rating, label: string) => (
    <IconButton
      {...{ icon, label }}
      aria-pressed={rating === value}
      onClick={() => chat.rate(position ?? 0, rating === value ? undefined : value)}
    />
  );
  return (
    <div class={isNew ? 'turn new' : 'turn'}>
      {visitorText && (
        <div class="bubble own" dir="auto" data-from="person">
          <span class="unseen">{words.you}: </span>
          {readablePick(visitorText, lang)}
        </div>
      )}
      {failure && (failure !== 'offline' || position === undefined) && (
        <small class="fault own">
          {failure === 'rate_limited' ? words.too_fast : words.not_sent}{' '}
          <button type="button" onClick={() => chat.retry(message?.id)}>
            {words.retry}
          </button>
        </small>
      )}
      {from && note}
      {from && replies.length > 0 && <small class="aside">{row.name || words.support}</small>}
      {shown.map((reply) => (
        <ReplyView reply={reply} isOpen={isOpen} />
      ))}
      {/* Hidden from screen readers, which read the reply once, when it is whole. */}
      {partial ? (
        <div key="partial" class="bubble partial" dir="auto" data-from="bot" aria-hidden="true">
          {richText(partial)}
        </div>
      ) : (
        (isRunning || pause >= 0) && (
          <div key="dots" class="bubble dots" role="img" aria-label={words.typing}>
            <i />
            <i />
            <i />
          </div>
        )
      )}
      {isStopped && <small class="aside">{words.stopped}</small>}
      {isCut && <small class="aside">{words.cut_off}</small>}
      {isRatable && (isLast || isAnswer(row) || rating) && (
        <div class="thumbs" aria-live="off">
          {thumb(ThumbsUp, 'up', words.helpful)}
          {thumb(ThumbsDown, 'down', words.not_helpful)}
        </div>
      )}
      {!from && pause < 0 && note}
    </div>
  );
}
