import type { PublicView } from '@repartee/shared/chat-api/public-reply';
import { publicReply } from '@repartee/shared/chat-api/public-reply';
import type { TranscriptEntry, VisitorMessage } from '@repartee/shared/chat-api/wire';
import type { Context } from 'hono';
import { ownOrigin } from '../../core/http/peer';
import type { AppEnv } from '../../core/http/router';
import { LOCAL_OWNER } from '../../services/access/sessions';
import { mediaAddresses } from '../../services/releases/media';
import type { Published } from '../../services/releases/published';
import type { Entry } from '../queue/entry';
import type { EventInput } from '../queue/inputs';

// All that leaves for a visitor is picked here, field by field.

export function publicViewOf(c: Context<AppEnv>, { runtime }: Published): PublicView {
  return {
    mediaAddress: (path) => mediaAddresses(runtime, ownOrigin(c))(path),
    ...runtime.requireBot().settings.web,
  };
}

export function publicMessage({ event, title }: EventInput, id: string | null): VisitorMessage {
  const { text, payload, attachment, location, deep_link, open } = event;
  return { id: id ?? undefined, text, payload, title, attachment, location, deep_link, open };
}

/** Undefined for an entry that shows the visitor nothing. */
export function publicEntry(entry: Entry, web: PublicView): TranscriptEntry | undefined {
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
