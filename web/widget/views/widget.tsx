/** @jsxImportSource preact */
import type { BotLook } from '@repartee/shared/chat-api/wire';
import { textsOf, withCount } from '@repartee/shared/widget/texts';
import { ChevronDown, MessageCircle } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Chat } from '../chat';
import { unreadCount } from '../chat-state';
import { paletteOf } from '../colors';
import { Icon } from './controls';
import { useChatState, useMedia } from './hooks';
import { Panel } from './panel';

export interface WidgetProps {
  chat: Chat;
  look: BotLook;
  locale: string;
  /** `page` is the chat page. The other two stay inside a preview's frame. By default, the window's size decides. */
  layout?: 'page' | 'desktop' | 'phone';
  isOpen: boolean;
  takesFocus: boolean;
  setOpen(isOpen: boolean): void;
  setLocale?(locale: string): void;
}

export function Widget({
  chat,
  look,
  locale,
  layout,
  isOpen,
  takesFocus,
  setOpen,
  setLocale,
}: WidgetProps): VNode {
  const { accent, theme, side } = look.widget;
  const texts = textsOf(look, locale);
  const { words } = texts;
  const state = useChatState(chat);
  const unread = isOpen ? 0 : unreadCount(state);
  const prefersDark = useMedia('(prefers-color-scheme: dark)');
  const isSmall = useMedia('(max-width: 520px), (max-height: 480px)');
  const isDark = theme === 'dark' || (theme === 'auto' && prefersDark);
  const root = useRef<HTMLDivElement>(null);
  const launcher = useRef<HTMLButtonElement>(null);
  const returnsFocus = useRef(false);

  useLayoutEffect(() => {
    // In the top layer, no transform, clipping or z-index of the page can displace it.
    if (layout || !root.current?.showPopover) return;
    root.current.popover = 'manual';
    root.current.showPopover();
  }, [layout]);
  useLayoutEffect(() => {
    if (!isOpen && returnsFocus.current) launcher.current?.focus();
    returnsFocus.current = false;
  }, [isOpen]);

  function close() {
    returnsFocus.current = true;
    setOpen(false);
  }

  const isPage = layout === 'page';
  return (
    <div
      ref={root}
      class={`root ${side} ${layout ?? (isSmall ? 'phone' : 'desktop')}`}
      lang={texts.lang}
      dir={texts.dir}
      style={{ ...paletteOf(accent, isDark), colorScheme: isDark ? 'dark' : 'light' }}
    >
      {isOpen && (
        <Panel
          key={chat.options.storageKey}
          {...{ chat, look, texts, takesFocus, setLocale }}
          isFull={isPage || (!layout && isSmall)}
          onClose={isPage ? undefined : close}
        />
      )}
      {!isPage && (
        <button
          type="button"
          class="launcher"
          ref={launcher}
          aria-label={words.launcher}
          aria-expanded={isOpen}
          aria-describedby="unread"
          onClick={() => setOpen(!isOpen)}
        >
          <Icon of={isOpen ? ChevronDown : MessageCircle} />
          {unread > 0 && <b aria-hidden="true">{unread > 9 ? '9+' : unread}</b>}
        </button>
      )}
      <span id="unread" class="unseen" aria-live="polite">
        {unread > 0 && withCount(words.unread, unread)}
      </span>
    </div>
  );
}
