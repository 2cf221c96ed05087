import { channelNames as engineChannelNames } from '@repartee/shared/bot/platforms/table';
import type { Filters } from '@repartee/shared/inbox/filters';
import { CircleAlert, CircleHelp, type LucideIcon, MailX, ThumbsDown, TimerOff } from 'lucide-react';
import type { InboxMark, InboxSummary } from '../../kit/api/client';
import { dateAndTime, personName } from '../../kit/ui/format';

export const channelNames: Record<InboxSummary['channel'], string> = {
  ...engineChannelNames,
  openai: 'OpenAI API',
};

/** What may have gone wrong in a conversation, with the filter that finds it. */
export const marks: Record<InboxMark, { label: string; icon: LucideIcon; filter: Filters }> = {
  missed: { label: 'Missed', icon: CircleHelp, filter: { missed: '1' } },
  thumbs_down: { label: 'Thumbs down', icon: ThumbsDown, filter: { rating: 'down' } },
  error: { label: 'Error', icon: CircleAlert, filter: { error: '1' } },
  nobody_came: { label: 'Nobody came', icon: TimerOff, filter: { nobody_came: '1' } },
  undelivered: { label: 'Not delivered', icon: MailX, filter: { undelivered: '1' } },
};

export function nameOf({ name, person, id }: InboxSummary): string {
  return name ?? personName(person ?? `visitor-${id}`);
}

export function clockTime(time: string): string {
  return new Date(time).toLocaleTimeString('en', { timeStyle: 'short' });
}

export function dayOf(time: string): string {
  return new Date(time).toLocaleDateString('en', { dateStyle: 'medium' });
}

/** The day is left out when it is today. */
export function momentOf(time: string): string {
  return dayOf(time) === dayOf(new Date().toISOString()) ? clockTime(time) : dateAndTime(time);
}
