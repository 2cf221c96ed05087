import { stringify } from 'yaml';
import type { BotFiles } from './files';
import { FORMAT } from './schema/settings';

export const WELCOME = { when: 'chat_opened', do: [{ say: 'Hello! How can I help?' }] };

export const FALLBACK = {
  when: 'everything_else',
  do: [{ did_you_mean: { otherwise: [{ say: 'Sorry, I have not been taught that yet.' }] } }],
};

/** The smallest bot that welcomes a visitor and always answers. */
export function blankBot(name: string, country?: string): BotFiles {
  const settings = {
    format: FORMAT,
    name,
    language: 'en',
    own_languages_only: true,
    country,
    start: 'main',
    fall_back_to_start: true,
    typed_postbacks: 'until_replaced',
    loose_keywords: true,
    careful_intents: true,
    numbers_in_text: true,
    cancel_waiting: true,
    fits: [],
    web: { citations: 'passages' },
  };
  return new Map([
    ['bot.yaml', stringify(settings)],
    ['contexts/main.yaml', stringify({ blocks: [WELCOME, FALLBACK] })],
  ]);
}
