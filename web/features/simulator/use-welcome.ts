import type { Bot } from '@repartee/shared/bot/bot';
import { welcomeActions } from '@repartee/shared/bot/welcome';
import { cachedBy } from '@repartee/shared/cache';
import { hashOf } from '@repartee/shared/random/hash';
import { useEffect } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { getConversation, useChat } from './chat-store';

const TYPING_PAUSE_MS = 400;

/** Changes with whatever the welcome is made from. Other edits must not run it again, as it may call out. */
const sourcesKey = cachedBy((bot: Bot): number => {
  const texts = [...bot.yaml.labels.values(), ...bot.yaml.translations.values()].map(({ raw }) => raw);
  return hashOf(JSON.stringify([welcomeActions(bot), texts, bot.settings.vars]));
});

/** Opens an empty chat with the welcome, and keeps that up to date until the visitor writes. */
export function useWelcome(): void {
  const conversation = getConversation();
  const exchanges = useChat((chat) => chat.exchanges);
  const shownKey = useChat((chat) => chat.welcomeKey);
  const visitor = useChat(({ state }) => `${state.channel} ${state.locale}`);
  const key = hashOf(`${visitor} ${useBotSlice(sourcesKey)}`);

  useEffect(() => {
    if (exchanges.length === 0) conversation.open(key);
    if (exchanges.length !== 1 || shownKey === key) return undefined;
    const timer = setTimeout(() => conversation.forgetWelcome(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [conversation, exchanges, key, shownKey]);
}
