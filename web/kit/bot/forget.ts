const listeners: ((botId: string) => void)[] = [];

export const chatStorageKey = (botId: string): string => `repartee.chat.${botId}`;

/** For whatever keeps something in memory about a bot. */
export function onForgetBot(listener: (botId: string) => void): void {
  listeners.push(listener);
}

/** A new bot may get a deleted one's folder name, and must not inherit its chat or undo history. */
export function forgetBot(botId: string): void {
  for (const listener of listeners) listener(botId);
  localStorage.removeItem(chatStorageKey(botId));
}
