import type { BotLook } from '@repartee/shared/chat-api/wire';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { unwrap } from '../browser/response';
import { chatApi } from './backend';
import { Chat } from './chat';
import { rowsOf } from './chat-state';
import { type Mounted, mount } from './mount';
import { Saved } from './saved';

/** What the page gets as `window.Repartee`. */
export interface PageApi {
  open(): void;
  close(): void;
  send(text: string): void;
  /** A token that the site signed, or null when the person signs out. */
  setUser(token: string | null): void;
  remove(): void;
}

interface EmbedOptions {
  /** The bot's address in the Chat API. */
  url: string;
  user?: string;
  locale?: string;
  /** Fills the window, with no button to open it. */
  isPage: boolean;
}

/** Whose token it is. The server checks the signature; this only keeps people's chats apart in the browser. */
function subjectOf(token: string | undefined): string {
  try {
    const claims = (token ?? '').split('.')[1] ?? '';
    return `#${JSON.parse(atob(claims.replaceAll('-', '+').replaceAll('_', '/'))).sub}`;
  } catch {
    return '';
  }
}

function explain(error: unknown, url: string): string {
  if (error instanceof ReparteeError && error.code !== 'offline') return messageOf(error);
  return `${url} cannot be reached. Check that the server runs, that this page's connect-src allows it, and that ${location.origin} is among the bot's allowed sites (Deploy, Web widget, then publish).`;
}

export function embed({ url, user, locale, isPage }: EmbedOptions): PageApi {
  const backend = chatApi(url);
  const panel = new Saved<{ isOpen: boolean }>('sessionStorage', `repartee-panel:${url}`);
  const removal = new AbortController();
  const { signal } = removal;
  const choice = new Saved<{ locale: string }>('localStorage', isPage ? `repartee-locale:${url}` : undefined);
  const localeNow = () =>
    choice.get().locale || locale || (!isPage && document.documentElement.lang) || navigator.language;
  const keyFor = (token?: string) => `repartee:${url}${subjectOf(token)}`;
  const chatFor = (token?: string) =>
    new Chat({ backend, storageKey: keyFor(token), user: token, locale: localeNow });

  let chat = chatFor(user);
  let look: BotLook | undefined;
  let mounted: Mounted | undefined;
  /** A panel that was open before the page loaded must not take the focus from the page. */
  let takesFocus = isPage && window === top;

  function draw() {
    if (!look || signal.aborted) return;
    mounted ??= mount(document.body);
    const isOpen = isPage || Boolean(panel.get().isOpen);
    const layout = isPage ? 'page' : undefined;
    mounted.draw({
      chat,
      look,
      locale: localeNow(),
      layout,
      isOpen,
      takesFocus,
      setOpen,
      ...(isPage && { setLocale }),
    });
  }

  function setLocale(chosen: string) {
    choice.set({ locale: chosen });
    // A chat that holds only the welcome starts again, so that the welcome comes in the new language.
    if (rowsOf(chat.state).length === 1 && look?.welcome) chat.restart();
    draw();
  }

  function setOpen(isOpen: boolean) {
    takesFocus = true;
    panel.set({ isOpen });
    draw();
  }

  function remove() {
    removal.abort();
    chat.close();
    mounted?.remove();
  }

  async function load() {
    try {
      look = await unwrap(fetch(url));
    } catch (error) {
      console.error(`Repartee: the chat is not shown. ${explain(error, url)}`);
      if (isPage) document.body.append('This chat is unavailable. Try again shortly.');
      return remove();
    }
    if (document.body) draw();
    else addEventListener('DOMContentLoaded', draw);
  }

  function resume() {
    chat.sync();
    chat.reconnect(!document.hidden);
  }

  addEventListener('storage', () => chat.sync(), { signal });
  addEventListener('online', resume, { signal });
  document.addEventListener('visibilitychange', resume, { signal });
  load();

  return {
    open: () => setOpen(true),
    close: () => setOpen(false),
    send(text) {
      setOpen(true);
      if (text.trim()) chat.send({ text });
    },
    setUser(token) {
      const next = token ?? undefined;
      if (keyFor(next) === chat.options.storageKey) {
        chat.options.user = next;
        return;
      }
      chat.close();
      if (chat.options.user) chat.forget();
      chat = chatFor(next);
      takesFocus = false;
      draw();
    },
    remove,
  };
}
