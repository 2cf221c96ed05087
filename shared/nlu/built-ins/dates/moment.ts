import type { CalendarDate } from '@internationalized/date';
import type { Span } from '../../../text/span';
import type { SaidDate } from '../../understanding';

export const NOON = 12 * 60;
export const DAY = 24 * 60;

/** A day, a time or both, as far as the person said them. */
export interface Moment {
  said: SaidDate;
  day?: CalendarDate;
  /** Minutes from midnight; more than a day's for the small hours of that day's night. */
  minutes?: number;
  /** The time is only that of a part of the day, or lacks its am or pm. */
  vague?: 'part' | 'hour';
  /** The hour has a zero before it, as on a 24-hour clock. */
  padded?: boolean;
  offset?: string;
  /** The same words fit a day every week, month or year. */
  repeats?: 'weeks' | 'months' | 'years';
  /** The day stands for its whole week, month or year. */
  period?: 'weeks' | 'months' | 'years';
  /** Why the day cannot be taken as it is. */
  doubt?: 'vague' | 'ambiguous' | 'impossible';
  until?: Moment;
}

/** One expression of a text; several in a row may make one date. */
export type DatePart = Span & Moment;

export function clockText(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** "At 5" is in the afternoon. */
export function inWakingHours({ vague, padded, minutes = 0 }: Moment): number {
  return vague === 'hour' && !padded && minutes >= 60 && minutes < 7 * 60 ? minutes + NOON : minutes;
}

/** The time within a part of the day: "at 2 at night" is after midnight, and "at 9 at night" before it. */
export function inPart({ vague, minutes = 0 }: Moment, part: number, twelveHour = false): number {
  const early = minutes % NOON;
  const smallHours = part > 20 * 60 ? (twelveHour ? 5 : 6) * 60 : part > 17 * 60 ? 3 * 60 : 0;
  if (early < smallHours && (vague || minutes < NOON)) return DAY + early;
  if (!vague) return minutes;
  if (part < NOON) return twelveHour ? early : minutes;
  return part === NOON && early >= 5 * 60 ? early : early + NOON;
}
