import type { Span } from '../../text/span';
import { overlap } from '../example';
import type { PlainWord, Wording } from './wording';

/** A negated stretch of a message. */
export interface Negation extends Span {
  /** The key of the word that is denied. */
  head: string;
  /**
   * A refusal: "don't cancel", "I don't want a refund". A denial: "that is not right".
   * A report, which may be the very reason for writing: "I can't log in", "my card is not active".
   */
  kind: 'refusal' | 'denial' | 'report';
  /** Whether the denied word is all that it says, as in "I am not happy". */
  isBare: boolean;
  /** Whether it has a verb such as "cancel". */
  undoes: boolean;
}

interface Clause {
  said: PlainWord[];
  isQuestion: boolean;
}

const LOOK_BACK = 8;
const PAUSE = /[,.;:!?()¿¡…\n]|\s[-–—]|[–—]/;

function clausesOf(text: string, said: readonly PlainWord[], wording: Wording): Clause[] {
  const clauses: Clause[] = [];
  for (const [at, word] of said.entries()) {
    const gap = text.slice(said[at - 1]?.end, word.start);
    if (at === 0 || PAUSE.test(gap) || wording.breaks(said, at))
      clauses.push({ said: [], isQuestion: false });
    const clause = clauses.at(-1) as Clause;
    clause.said.push(word);
    clause.isQuestion = text.slice(word.end, said[at + 1]?.start).includes('?');
  }
  return clauses;
}

/** For each word, whether it says something of its own. */
function substanceOf(said: readonly PlainWord[], wording: Wording): boolean[] {
  const { not, none, wanting, passedOver, isStopWord } = wording;
  let coveredTo = 0;
  return said.map((word, at) => {
    coveredTo = Math.max(coveredTo, ...[not, none, wanting, passedOver].map((list) => at + list(said, at)));
    return at >= coveredTo && !isStopWord(word);
  });
}

function negationIn(
  { said, isQuestion }: Clause,
  wording: Wording,
  values: readonly Span[],
): Negation | undefined {
  const { not, none, wanting, deniesBackwards } = wording;
  const has = (list: Wording['not'], from: number, to: number): boolean =>
    said.some((_, at) => at <= to && list(said, at) > Math.max(0, from - at));
  const deniesNoun = (at: number) =>
    none(said, at) && has(wanting, 0, deniesBackwards ? said.length : at + 1);
  const negator = said.findIndex(
    (word, at) => (not(said, at) || deniesNoun(at)) && !values.some((value) => overlap(value, word)),
  );
  if (negator < 0) return undefined;

  const substance = substanceOf(said, wording);
  const last = said.length - 1;
  const candidates = [
    substance.indexOf(true, negator + 1),
    deniesBackwards ? substance.lastIndexOf(true, negator) : -1,
    last > negator ? last : -1,
  ];
  const at = candidates.find((index) => index >= 0) ?? -1;
  const head = said[at];
  if (!head) return undefined;

  const [from, to] = deniesBackwards ? [0, last] : [negator, at];
  const subject = substance.slice(0, negator).indexOf(true);
  const hasSubject = subject >= 0 && (!deniesBackwards || has(wording.auxiliaries, subject + 1, negator));
  const isCommand = said.some(
    (_, start) =>
      wording.commands(said, start) > Math.max(0, negator - start) &&
      start <= negator &&
      (deniesBackwards || said.slice(0, start).every((_word, before) => wording.passedOver(said, before))),
  );
  const kindOf = (): Negation['kind'] => {
    if (wording.doubts(said, 0)) return 'report';
    if (!hasSubject && has(wanting, from, to)) return 'refusal';
    if (isQuestion || hasSubject || has(wording.harmless, from, to)) return 'report';
    return isCommand ? 'refusal' : 'denial';
  };
  const scope = said.slice(subject < 0 ? 0 : from);
  return {
    start: scope[0]?.start ?? 0,
    end: scope.at(-1)?.end ?? 0,
    head: wording.keyOf(head),
    kind: kindOf(),
    isBare: substance.filter(Boolean).length <= 1,
    undoes: scope.some((word) => wording.undoingKeys.has(wording.keyOf(word))),
  };
}

/** At most one for each clause. A "not" inside one of the `values` is part of a name. */
export function findNegations(
  text: string,
  said: readonly PlainWord[],
  wording: Wording,
  values: readonly Span[],
): Negation[] {
  if (!said.some((_, at) => wording.not(said, at) || wording.none(said, at))) return [];
  return clausesOf(text, said, wording).flatMap((clause) => negationIn(clause, wording, values) ?? []);
}

/** Whether the value is named only to turn it down, as Marseille is in "to Lyon, not Marseille". */
export function isTurnedDown(
  text: string,
  said: readonly PlainWord[],
  wording: Wording,
  value: Span,
): boolean {
  const before = said.filter(({ end }) => end <= value.start).slice(-LOOK_BACK);
  let end = before.length;
  while (wording.links(before, end - 1)) end--;
  if (PAUSE.test(text.slice(before[end - 1]?.end, value.start))) return false;
  const start = before.findIndex((_, at) => at < end && at + wording.rejecting(before, at) === end);
  // "Why not Lyon?" proposes it.
  return start >= 0 && ![1, 2].some((length) => wording.doubts(before, start - length) === length);
}
