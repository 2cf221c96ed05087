import type { ChatEvent } from '@repartee/shared/bot/event';
import { type Choice, choicesOf, type Reply } from '@repartee/shared/bot/reply';
import { oneLine } from '@repartee/shared/text/wording';
import type { UserMessage } from './request';

const plain = (text: string): string => oneLine(text.normalize('NFC').toLowerCase());

/** The buttons that answer the bot. One that opens a page is only a link. */
export function buttonsOf(reply: Reply): Choice[] {
  if (reply.type === 'recurring_notification_request') return [{ title: 'OK', payload: reply.payload }];
  return choicesOf(reply).filter(({ url }) => url === undefined);
}

/** Buttons such as "2", "4" and "6" get no numbers, which would be taken for their titles. */
export function canBeNumbered(reply: Reply): boolean {
  return !buttonsOf(reply).some(({ title }) => /^\d+$/.test(title.trim()));
}

/** The message as a click, if it is the title or the number of a button of the answer before it. */
export function readClick(
  { data: _, ...said }: UserMessage,
  replies: readonly Reply[],
): { event: ChatEvent; title?: string } {
  if (said.attachment || said.text === undefined) return { event: said };
  const typed = plain(said.text);
  const titled = replies.flatMap(buttonsOf).filter(({ title }) => plain(title) === typed);
  const number = Number(/^(\d{1,4})[.)]?$/.exec(typed)?.[1]);
  const isUnambiguous = new Set(titled.map(({ payload }) => payload)).size === 1;
  const button = isUnambiguous ? titled[0] : replies.filter(canBeNumbered).flatMap(buttonsOf)[number - 1];
  if (!button) return { event: said };
  const { title, payload } = button;
  return payload === undefined ? { event: { text: title } } : { event: { payload }, title };
}
