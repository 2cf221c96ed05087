import type { ChatEvent } from '@repartee/shared/bot/event';
import { parseChoice } from '@repartee/shared/bot/payload';
import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { Choice } from '@repartee/shared/bot/reply';
import { answerOf } from '@repartee/shared/channels/question';
import { payloadOrToken } from '@repartee/shared/dialogue/offers';

/** What a button carries to the platform and back. */
export function carried(channel: MessagingChannel, choice: Choice): string {
  return payloadOrToken(channel, answerOf(choice));
}

/** A button that had no payload comes back as its title, typed. */
export function clickEvent(payload: string): ChatEvent {
  const title = parseChoice(payload)?.params._nlp;
  return typeof title === 'string' && answerOf({ title }) === payload ? { text: title } : { payload };
}
