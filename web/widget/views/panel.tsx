/** @jsxImportSource preact */
import type { BotLook } from '@repartee/shared/chat-api/wire';
import type { Texts } from '@repartee/shared/widget/texts';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { isComposing } from '../../browser/keys';
import type { Chat } from '../chat';
import { runningRow } from '../chat-state';
import { Composer } from './composer';
import { PanelContext, type PanelScope } from './context';
import { Header } from './header';
import { useVisibleArea } from './hooks';
import { Transcript } from './transcript';

interface PanelProps extends Pick<PanelScope, 'setLocale'> {
  chat: Chat;
  look: BotLook;
  texts: Texts;
  /** Covers the whole window. */
  isFull: boolean;
  takesFocus: boolean;
  /** Absent on the chat page. */
  onClose?(): void;
}

export function Panel({ chat, look, texts, isFull, takesFocus, onClose, setLocale }: PanelProps): VNode {
  const frame = useRef<HTMLDialogElement>(null);
  const isModal = isFull && Boolean(onClose);

  /** On a touch screen the box would bring up a keyboard that nobody asked for. */
  function focus() {
    const target = matchMedia('(pointer: coarse)').matches ? '.log' : 'textarea';
    frame.current?.querySelector<HTMLElement>(target)?.focus({ preventScroll: true });
  }

  useLayoutEffect(() => {
    const dialog = frame.current;
    if (dialog instanceof HTMLDialogElement) {
      dialog.close();
      // A modal dialog keeps the focus in, and lets a phone's Back button close it. `show` would take the focus.
      if (isModal) dialog.showModal();
      else dialog.open = true;
    }
    if (takesFocus || isModal) focus();
  }, [isModal]);
  useVisibleArea(frame, isFull);
  // Runs at each drawing, since a new chat can start while the panel is open.
  useLayoutEffect(() => {
    if (look.welcome) chat.open();
  });
  useEffect(() => {
    if (!document.hidden) chat.markRead();
  });

  const scope: PanelScope = {
    ...texts,
    chat,
    look,
    setLocale:
      setLocale &&
      ((locale) => {
        setLocale(locale);
        focus();
      }),
    press(message) {
      chat.send(message);
      focus();
    },
  };
  function startAfresh() {
    if (runningRow(chat.state)) chat.stop();
    chat.restart();
    focus();
  }
  function closeOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    if (!isComposing(event)) onClose?.();
  }

  const content = (
    <PanelContext.Provider value={scope}>
      <Header onClose={onClose} onNewChat={startAfresh} />
      <Transcript />
      <Composer />
    </PanelContext.Provider>
  );
  const common = { ref: frame, class: 'panel', 'aria-label': texts.title };
  return onClose ? (
    <dialog {...common} onKeyDown={closeOnEscape} onCancel={onClose}>
      {content}
    </dialog>
  ) : (
    <main {...common}>{content}</main>
  );
}
