import type { Json } from '../../json';
import type { Span } from '../../text/span';

export type ValueType =
  | 'number'
  | 'people'
  | 'date'
  | 'time'
  | 'datetime'
  | 'duration'
  | 'money'
  | 'email'
  | 'phone'
  | 'url'
  | 'rating';

/** What a field takes. Its limits choose between readings; a value outside them is still returned. */
export interface Wanted {
  type: ValueType;
  min?: number | string;
  max?: number | string;
  future?: boolean;
  /** A time such as the one being corrected. A bare hour takes the half of the day that is nearer to it. */
  near?: string;
  /** The first day of a stay. "Monday", "3 nights" and "the day after" count from it. */
  after?: string;
  /** ISO 3166. It decides a phone's prefix, what "$" is, and whether 03/04 is in March. */
  country?: string;
}

/** A stretch of a message, read as the wanted type. */
export interface Candidate extends Span {
  type: ValueType;
  /** As a form stores it. With a `doubt` it is a guess or null, and is not to be stored. */
  value: Json;
  /** The words name the type ("4 people", "8pm"). A bare "8" could be a count, an hour or a day. */
  explicit: boolean;
  /** Negated or replaced: "not Thursday", "instead of 6", the 6 of "change it from 6 to 7". */
  rejected: boolean;
  /** `vague` is "evening" or "next week", `ambiguous` is "5 or 6", and `impossible` is "30 February". */
  doubt?: 'vague' | 'ambiguous' | 'impossible';
  /** Its place in a range, which is `ambiguous` for one field but can fill two, or correct one. */
  range?: 'from' | 'to';
}

/** The values of one message. */
export interface MessageValues {
  /** Every reading of that type, in text order. */
  candidates(wanted: Wanted): Candidate[];
  /** The reply to a question for that type: never a rejected one, and `ambiguous` if several compete. */
  answer(wanted: Wanted): Candidate | undefined;
}

/** One way to read a span, before its neighbours are weighed. */
export interface Reading extends Span, Pick<Candidate, 'value' | 'explicit' | 'doubt'> {
  /** Of readings that are equally explicit, the highest answers. */
  rank?: number;
}
