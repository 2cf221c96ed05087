import { choicesOf, type Reply } from '../bot/reply';
import { fitReplies } from '../channels/fit';
import { answerOf } from '../channels/question';
import { offer, originalPayload, sendablePayload } from './offers';
import type { DialogueState } from './state';

/** Lets the person answer these replies in the form that their channel gives them, such as by a number. */
export function withChannelOffers(given: DialogueState, replies: readonly Reply[]): DialogueState {
  if (given.channel === 'web' || !replies.some((reply) => choicesOf(reply).length > 0)) return given;
  const fitted = fitReplies(replies, given.channel);
  const state = { ...given };
  for (const [words, payload] of fitted.typed) offer(state, words, originalPayload(state, payload));
  for (const choice of fitted.replies.flatMap(({ messages }) => messages.flatMap(choicesOf))) {
    if (!choice.url) sendablePayload(state, answerOf(choice));
  }
  return state;
}
