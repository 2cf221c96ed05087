import type { NumberPhrases } from '../phrases';

/**
 * The parts that words play, each with English examples. A word may play several, and a language leaves out
 * those that it has no use for.
 */
// biome-ignore format: a table
export type Role =
  // Small words.
  | 'and' | 'or' | 'but' | 'the' | 'of' | 'for' | 'from' | 'to' | 'between' | 'before' | 'after' | 'only'
  // "At" makes a number an hour; "about" only allows it. "On" makes a doubtful day sure, and `dayMark` makes a number a day: "le 12".
  | 'at' | 'about' | 'on' | 'dayMark'
  // "In 3 days", "3 days from now", "3 days ago", "il y a 3 jours", "3 days later", "3 days earlier", "for 3 days".
  | 'in' | 'fromNow' | 'ago' | 'agoFirst' | 'later' | 'earlier' | 'during'
  // "Next Friday" is next week's and "coming Friday" is the first to come. "Last Friday" is past; "final" is that of a month.
  | 'this' | 'next' | 'coming' | 'afterNext' | 'last' | 'final'
  | 'day' | 'week' | 'weekend' | 'month' | 'year'
  // "The day after" and "the day before" count from the date in mind.
  | 'dayAfter' | 'dayBefore' | 'now' | 'rightNow'
  // "8 o'clock" is a time; "8h" is unless it lasts; "8 heures" needs its context; "8ish".
  // `atHours` makes a time of "8 heures" and "8h", but not of a bare 8.
  | 'atHours' | 'oclock' | 'hourSign' | 'hours' | 'ish' | 'am' | 'pm' | 'minutes' | 'zero'
  // "10 past 8", "10 to 8", "8 y 10", "8 menos 10".
  | 'past' | 'toHour' | 'hourAnd' | 'hourLess'
  // "4 people", "4 adults", "4 friends", "my wife", "my parents", "2 couples".
  | 'people' | 'kinds' | 'companions' | 'companion' | 'twosome' | 'couples'
  // "My 2 little sisters", "me", "and I", "party of 4", "4 of us", "4 in total".
  | 'my' | 'adjective' | 'me' | 'I' | 'partyOf' | 'ofUs' | 'inTotal'
  | 'plus' | 'with' | 'withMe' | 'including'
  // "A few", "more than 10", "4 stars", "4 out of 5", and nouns after which a number is no hour, day or head count.
  | 'few' | 'beyond' | 'stars' | 'outOf' | 'things'
  // "Not Friday"; `no` also opens a reply; "Friday doesn't work"; "6, sorry, 7"; "change 6 into 7".
  | 'not' | 'no' | 'refused' | 'sorry' | 'change' | 'into'
  // Words that a negation reaches across, other words that may follow a value, and phrases that only look like one.
  | 'link' | 'filler' | 'noise';

/** A month and a day; the nth weekday (0 for Monday) of a month; or days from Easter. */
export type Holiday =
  { month: number; day: number } | { month: number; weekday: number; nth: number } | { easter: number };

/** Words that stand for a value. Each key is a pattern. */
export interface Meanings {
  /** Days from today. */
  namedDay: number;
  holiday: Holiday;
  /** Weeks added to the day before it: "Friday week", "lundi en 15". */
  weeksLater: number;
  /** "Noon" is 12 and "midnight" 24. */
  namedHour: number;
  /** A part of the day, by its usual hour: 8, 12, 14, 18 or 21. */
  part: number;
  /** One that counts only beside a day or a time, as "night" does. */
  loosePart: number;
  /** "Tonight": days from today, and the hour. */
  datedPart: [days: number, hour: number];
  /** Tells the likelier half of the day, by its usual hour. */
  meal: number;
  /** "Quarter" is 15 minutes. */
  fraction: number;
  /** Minutes added to the hour that follows: 30 for "half 7", and -30 for "halb 7". */
  towards: number;
  /** A whole head count: "zu zweit". */
  party: number;
}

/**
 * One language's words for values. Each is a pattern of `a|b`, `(a|b)`, `[ab]` and `?` alone, so that it can
 * be listed in full. Case, accents, hyphens and apostrophes do not matter.
 */
export interface ValueWords {
  numbers: NumberPhrases;
  roles: Partial<Record<Role, string>>;
  meanings?: { [Name in keyof Meanings]?: Record<string, Meanings[Name]> };
  /** From Monday. */
  weekdays?: string[];
  /** Those that are also other words, and so need their context. */
  shortWeekdays?: string[];
  months?: string[];
  /** People write am and pm, so "at 5" is in the afternoon and "12 in the morning" is midnight. */
  twelveHour?: boolean;
  /** A full stop makes an ordinal: "am 15.03." */
  ordinalDot?: boolean;
}
