import type { Bot } from '@repartee/shared/bot/bot';
import { welcomeActions } from '@repartee/shared/bot/welcome';
import { cachedBy } from '@repartee/shared/cache';
import { useEffect, useRef } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { getConversation, useChat } from './chat-store';

const TYPING_PAUSE_MS = 400;

/** Changes with whatever the welcome is made from. Other edits must not run it again, as it may call out. */
const welcomeKey = cachedBy((bot: Bot): string => {
  const texts = [...bot.yaml.labels.values(), ...bot.yaml.translations.values()].map(({ raw }) => raw);
  return JSON.stringify([welcomeActions(bot), texts, bot.settings.vars]);
});

/** Opens an empty chat with the welcome, and keeps that up to date until the visitor writes. */
export function useWelcome(): void {
  const conversation = getConversation();
  const exchanges = useChat((chat) => chat.exchanges);
  const visitor = useChat(({ state }) => `${state.channel} ${state.locale}`);
  const key = visitor + useBotSlice(welcomeKey);
  const shown = useRef(key);

  useEffect(() => {
    if (exchanges.length === 0) conversation.open();
  }, [conversation, exchanges]);

  useEffect(() => {
    if (shown.current === key) return undefined;
    const timer = setTimeout(() => {
      shown.current = key;
      conversation.forgetWelcome();
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [conversation, key]);
}
