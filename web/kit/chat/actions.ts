import type { ChatEvent } from '@repartee/shared/bot/event';
import type { CitedSource } from '@repartee/shared/bot/reply';
import { createContext } from 'react';

/** What the page around the messages does when they are used. */
export interface ChatActions {
  /** `title` is what the person pressed, to show as their message. */
  send(event: ChatEvent, title?: string): void;
  share(what: 'location' | 'contact'): void;
  openSource(source: CitedSource): void;
}

export const ChatActionsContext = createContext<ChatActions>({ send() {}, share() {}, openSource() {} });
