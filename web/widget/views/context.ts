import type { BotLook, VisitorMessage } from '@repartee/shared/chat-api/wire';
import type { Texts } from '@repartee/shared/widget/texts';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Chat } from '../chat';

export interface PanelScope extends Texts {
  chat: Chat;
  look: BotLook;
  /** Sends for a button, which may then vanish, and so moves the focus on. */
  press(message: VisitorMessage): void;
  /** Only on the chat page. Elsewhere the site around the widget says the language. */
  setLocale?(locale: string): void;
}

export const PanelContext = createContext<PanelScope | undefined>(undefined);

export function usePanel(): PanelScope {
  return useContext(PanelContext) as PanelScope;
}
