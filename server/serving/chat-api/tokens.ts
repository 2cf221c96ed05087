import type { StartRequest, Tokens } from '@repartee/shared/chat-api/wire';
import type { JsonObject } from '@repartee/shared/json';
import { idOf, UNNAMED } from '@repartee/shared/memory/memory';
import { hashToken, newToken } from '../../base/crypto/tokens';
import type { ChatKey, ChatOpening } from '../queue/chats';

const TOKEN_LENGTH = 32;
export const TOKEN_SHAPE = /^[\w-]{32}$/;

/** Only hashes are stored, so a copy of the database lets nobody into a chat. */
const hashOf = (token: string): string => hashToken(token, 'base64url');

export function chatOf(bot: string, conversation: string): ChatKey {
  return { bot, channel: 'web', key: hashOf(conversation) };
}

/**
 * A new conversation of the user who is vouched for, else of the holder of a person's token, else of someone new.
 * The same `secret` gives the same tokens.
 */
export function newConversation(
  bot: string,
  { person: held }: StartRequest,
  user: JsonObject = {},
  secret = newToken(),
): { tokens: Tokens; opening: ChatOpening } {
  const tokenFor = (purpose: string) => hashOf(`${purpose} ${secret}`).slice(0, TOKEN_LENGTH);
  const conversation = tokenFor('conversation');
  const known = idOf(user);
  const token = held ?? tokenFor('person');
  const person = known ?? UNNAMED + hashOf(token).slice(0, 22);
  return {
    tokens: known || held ? { conversation } : { conversation, person: token },
    opening: { ...chatOf(bot, conversation), person, user: known ? user : { ...user, id: person } },
  };
}
