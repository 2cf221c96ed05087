import { wordsOf } from '@repartee/shared/dialogue/outcome';
import type { Entry } from '../queue/entry';

export interface Message {
  from: 'visitor' | 'bot' | 'human';
  text: string;
}

function visitorsWords({ event = {}, title }: Entry['body']): string | undefined {
  const { text, payload, attachment, location, deep_link } = event;
  const sent = attachment && `(${attachment.name ?? attachment.type})`;
  const place = location && `(${location.latitude}, ${location.longitude})`;
  return title ?? (text || sent || place || (payload ?? deep_link));
}

/** An entry in plain words: what the visitor said, then what they were told. */
export function messagesIn({ kind, body }: Pick<Entry, 'kind' | 'body'>): Message[] {
  const messages: Message[] = [
    { from: 'visitor', text: (kind === 'event' && visitorsWords(body)) || '' },
    { from: kind === 'reply' ? 'human' : 'bot', text: wordsOf(body.replies) },
  ];
  return messages.filter(({ text }) => text !== '');
}
