import type { Place } from '../../bot/problem';
import type { Expectations } from '../../bot/schema/test-file';
import type { RecordedTurn } from '../../dialogue/recorded-turn';
import { counted } from '../../text/wording';

export const findingKinds = {
  crash: 'Error',
  no_reply: 'No reply',
  no_for_yes: 'A no taken for a yes',
  wrong_value: 'Wrong value stored',
  answer_taken: 'Answer taken for something else',
  no_way_out: 'No way out',
  loop: 'Loop',
  faq_taken: 'FAQ question taken',
};

/** What each kind of visitor does. */
export const visitorKinds = {
  words: 'answer in words',
  several: 'give several answers at once',
  corrects: 'correct themselves',
  aside: 'ask something else',
  no: 'say no',
  back: 'go back',
  cancel: 'cancel',
  mistypes: 'mistype',
  title: "type a button's title",
  old_button: 'press an old button',
  faq: "ask the FAQ's own questions",
};

export type VisitorKind = keyof typeof visitorKinds;

export interface VisitorFinding {
  kind: keyof typeof findingKinds;
  message: string;
  /** What to do about it. */
  advice: string;
  place?: Place;
  locale: string;
  /** The chat that shows it, in its last turn. */
  takes: RecordedTurn[];
  /** What that turn does not meet, and will once the bot is mended. */
  expect: Expectations;
}

/** Something that the visitors could not try, and so say nothing about. */
export interface Gap {
  reason: 'web_call' | 'model' | 'condition' | 'answer' | 'message' | 'channel' | 'language' | 'limit';
  message: string;
  /** What to do about it, where that is not the usual for its reason. */
  advice?: string;
  place?: Place;
}

export interface VisitorReport {
  /** How many visitors came, of each kind. */
  visitors: Partial<Record<VisitorKind, number>>;
  turns: number;
  locales: string[];
  findings: VisitorFinding[];
  gaps: Gap[];
}

export function visitorCount({ visitors }: VisitorReport): number {
  return Object.values(visitors).reduce((sum, count) => sum + count, 0);
}

/** One line for a report, which never says that all is well while something was not tried. */
export function summaryOf(report: VisitorReport): string {
  const { findings, gaps } = report;
  const visitors = counted(visitorCount(report), 'difficult visitor');
  if (findings.length > 0) return `${visitors} found ${counted(findings.length, 'fault')}`;
  return gaps.length > 0
    ? `${visitors} found no fault, but could not try everything`
    : `${visitors} got through`;
}
