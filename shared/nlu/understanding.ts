import type { Json } from '../json';

/** How a date was put, which decides how it merges with an earlier one. */
export type SaidDate = {
  /** `none` is a time of day alone; `fixed` needs no earlier date. */
  day: 'fixed' | 'none' | 'day_of_month' | 'weekday' | 'relative';
  /** For `relative`: days from the date in mind. */
  days?: number;
  /** The person named a time zone, so the value's offset holds on any day. */
  zoned?: boolean;
};

export interface FoundEntity {
  type: string;
  /** The type's name when no role is known. */
  role: string;
  value: Json;
  /** In UTF-16 units, so `text.slice(start, end)` is the entity. */
  start: number;
  end: number;
  date?: SaidDate;
}

export interface RankedIntent {
  intent: string;
  confidence: number;
}

export interface Understanding {
  /** Null below the bot's threshold. */
  intent: string | null;
  confidence: number;
  ranking: RankedIntent[];
  entities: FoundEntity[];
  /** The message, when its intent, or that it has none, is what the visitor chose under "Did you mean". */
  chosenFor?: string;
}

/** The confidence of a message that is one of an intent's examples. */
export const WORD_FOR_WORD = 0.99;

/** The intent whose examples show what to reject. */
export const OUT_OF_SCOPE = 'oos';

export function isOutOfScope(intent: string): boolean {
  return intent.toLowerCase() === OUT_OF_SCOPE;
}
