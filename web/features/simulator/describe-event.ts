import type { ChatEvent } from '@repartee/shared/bot/event';
import { parsePayload } from '@repartee/shared/bot/payload';
import { isRecord } from '@repartee/shared/json';
import { describeDuration } from '@repartee/shared/text/duration';

export const timeUnits = { days: 86_400, hours: 3600, minutes: 60, seconds: 1 };

function describePayload(payload: string): string {
  const { params } = parsePayload(payload);
  const values = isRecord(params) ? Object.entries(params) : [];
  if (values.length === 0 || values.some(([, value]) => typeof value === 'object')) return payload;
  return `${payload.split(':', 1)[0]} (${values.map((entry) => entry.join(' ')).join(', ')})`;
}

/** What happened, for the part of an event that is not a typed message. */
export function describeEvent(event: ChatEvent): string | undefined {
  const { attachment, location, deep_link, membership, recurring_notification, payload, wait, nlu } = event;
  if (attachment) return `Sent ${attachment.name || 'an attachment'} (${attachment.type})`;
  if (location) return `Shared the location ${location.latitude}, ${location.longitude}`;
  if (deep_link !== undefined) return `Opened a link with ${deep_link}`;
  if (membership) return membership === 'new' ? 'Added the bot to a group' : 'Removed the bot from a group';
  if (recurring_notification)
    return recurring_notification === 'granted' ? 'Allowed notifications' : 'Stopped notifications';
  if (payload !== undefined) return `Clicked ${describePayload(payload)}`;
  if (event.open && event.text === undefined) return 'Opened the chat';
  if (wait !== undefined) return `${wait < 1 ? 'A moment' : describeDuration(wait)} later`;
  return nlu && `Pinned to ${nlu.intent || 'no intent'}`;
}

/** What the visitor did, in a few words. */
export function eventText(event: ChatEvent): string {
  return event.text ?? describeEvent(event) ?? '';
}

export function describeChat(events: readonly ChatEvent[]): string {
  return events.map(eventText).join(' → ');
}
