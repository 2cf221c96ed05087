import type { ChatEvent } from '@repartee/shared/dialogue/event';
import { describeEvent } from '../simulator/describe-event';

/** What the visitor did, in a few words. */
export function said(event: ChatEvent): string {
  return event.text ?? describeEvent(event) ?? '';
}

export function describeChat(events: readonly ChatEvent[]): string {
  return events.map(said).join(' → ');
}
