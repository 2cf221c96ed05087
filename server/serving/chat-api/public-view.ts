import type { WebSettings } from '@repartee/shared/bot/schema/web';
import { publicReply } from '@repartee/shared/chat-api/public-reply';
import type { TranscriptEntry, VisitorMessage } from '@repartee/shared/chat-api/wire';
import { LOCAL_OWNER } from '../../services/access/sessions';
import type { Entry } from '../queue/entry';
import type { EventInput } from '../queue/inputs';

// All that leaves for a visitor is picked here, field by field.

export function publicMessage({ event, title }: EventInput, id: string | null): VisitorMessage {
  const { text, payload, attachment, location, deep_link, open } = event;
  return { id: id ?? undefined, text, payload, title, attachment, location, deep_link, open };
}

/** Undefined for an entry that shows the visitor nothing. */
export function publicEntry(entry: Entry, web: WebSettings): TranscriptEntry | undefined {
  const { event, title, replies, by, status, turn } = entry.body;
  const isVisitors = entry.kind === 'event' || entry.kind === 'open';
  const message = isVisitors && event ? publicMessage({ event, title }, entry.dedupe) : undefined;
  if (!message && replies.length === 0 && !status) return undefined;
  const isByPerson = entry.kind === 'reply';
  return {
    position: entry.position,
    time: entry.time,
    message,
    replies: replies.map((reply) => publicReply(reply, web)),
    from: isByPerson ? 'human' : undefined,
    name: (isByPerson || status === 'human') && by !== LOCAL_OWNER.name ? by : undefined,
    status,
    stopped: turn?.error?.code === 'stopped' || undefined,
    rating: entry.rating ?? undefined,
  };
}
