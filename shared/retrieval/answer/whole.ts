import { knowledgeWordsFor } from '../../nlu/languages/knowledge';
import { fold } from '../../text/fold';
import type { Span } from '../../text/span';
import { type Statement, statementsOf } from './statements';

/** In characters. An explanation stops at the last sentence that fits; steps are given to their end. */
const [LONGEST_EXPLANATION, LONGEST_STEPS] = [1100, 3000];
/** How far an explanation goes back to start where its paragraph does. Further in, it goes back one sentence. */
const LONGEST_RUN_UP = 500;
/** How many sentences may stand between the one that was found and its steps. */
const LONGEST_INTRODUCTION = 5;
const LONGEST_NOTE = 240;

/**
 * The stretch of a document that answers in full, around the sentence that was found: its list, its steps or its
 * explanation. Undefined when the question asks for a fact, which that sentence gives.
 */
export function wholeAnswer(
  question: string,
  text: string,
  found: Span & { own: number },
  language: string,
): Span | undefined {
  const section = sectionAround(text, found);
  const at = section.findIndex(({ end }) => end > found.start);
  const own = section[at];
  if (!own || own.isRow) return undefined;
  const words = knowledgeWordsFor(language);
  const isFoundByHeading = found.own === 0;
  const isInstruction = (statement: Statement) => words?.instruction.test(fold(statement.text)) === true;
  const isHowTo = words?.howTo.test(fold(question)) === true;
  const list = listFrom(section, at, isHowTo ? LONGEST_INTRODUCTION : 0);
  const opensList = list && own.item === undefined && own.text.endsWith(':');
  // One step of a how-to is no use alone, and nor is the first item of a list that was found by its heading.
  const isPart = list && own.item && (list.areSteps ? words?.howTo.test(fold(own.lead)) : isFoundByHeading);
  if (list && (opensList || isPart || (isHowTo && (own.item === undefined || list.areSteps))))
    return spanOf(section, Math.min(at, list.first), withNote(section, list), LONGEST_STEPS);
  if (own.item) return undefined;
  const paragraph = section.filter((other) => other.paragraph === own.paragraph);
  const isManual = !words?.fact.test(fold(question)) && paragraph.some(isInstruction);
  if (!isHowTo && !isManual) return undefined;
  const opening = section.findIndex((other) => other.paragraph === own.paragraph);
  const first =
    own.start - (section[opening]?.start ?? 0) <= LONGEST_RUN_UP ? opening : Math.max(opening, at - 1);
  // Under one heading, the paragraphs that follow go on with it for as long as they give instructions.
  let last = at;
  for (let next = section[last + 1]; next && !next.isRow; next = section[++last + 1]) {
    const isNew = next.paragraph !== section[last]?.paragraph;
    if (isNew && !section.some((other) => other.paragraph === next?.paragraph && isInstruction(other))) break;
  }
  return spanOf(section, first, last, LONGEST_EXPLANATION, at);
}

/** What follows a heading: the start of its section, with any list that this leads to. */
export function openingOf(text: string, { start, end }: Span): Span | undefined {
  const [first] = statementsOf(text.slice(start, Math.min(end, start + LONGEST_STEPS)));
  if (!first) return undefined;
  const section = sectionAround(text, { start: start + first.start, end: start + first.end }).filter(
    (statement) => statement.start >= start && statement.end <= end,
  );
  const list = listFrom(section, 0, LONGEST_INTRODUCTION);
  return list
    ? spanOf(section, 0, withNote(section, list), LONGEST_STEPS)
    : spanOf(section, 0, section.length - 1, LONGEST_EXPLANATION);
}

/** The statements under the same heading as a span, placed in the whole text. */
function sectionAround(text: string, { start, end }: Span): Statement[] {
  const lineStart = text.lastIndexOf('\n', Math.max(0, start - LONGEST_STEPS / 2)) + 1;
  const from = Math.max(lineStart, start - LONGEST_STEPS);
  const placed = statementsOf(text.slice(from, end + LONGEST_STEPS)).map((statement) => ({
    ...statement,
    start: from + statement.start,
    end: from + statement.end,
  }));
  const own = placed.find((statement) => statement.end > start);
  return placed.filter(({ section }) => section === own?.section);
}

/** The list that holds a statement or starts soon after it, with the line that introduces it. */
function listFrom(section: Statement[], at: number, patience: number) {
  const inside = section.findIndex(({ item }, place) => place >= at && item !== undefined);
  if (inside < 0 || inside > at + 1 + patience) return undefined;
  // A note may stand between two steps, so a list goes on wherever its next number follows.
  const stepAt = (place: number) => Number.parseInt(section[place]?.item?.mark ?? '', 10);
  const reach = (from: number, step: 1 | -1): number => {
    let edge = from;
    for (
      let place = from + step;
      section[place] && Math.abs(place - edge) <= LONGEST_INTRODUCTION;
      place += step
    ) {
      const isNext = Math.abs(place - edge) === 1 && section[place]?.item !== undefined;
      if (isNext || stepAt(place) === stepAt(edge) + step) edge = place;
    }
    return edge;
  };
  const [first, last] = [reach(inside, -1), reach(inside, 1)];
  const isIntroduced = section[first - 1]?.text.endsWith(':');
  const areSteps = section.slice(first, last + 1).some(({ item }) => item && /\w/.test(item.mark));
  return { first: isIntroduced ? first - 1 : first, last, areSteps: areSteps || isIntroduced };
}

/** Where numbered steps end, with a short paragraph straight after them, which is most often a warning. */
function withNote(section: Statement[], { last }: { last: number }): number {
  const next = section[last + 1];
  if (!/\w/.test(section[last]?.item?.mark ?? '') || !next) return last;
  const end = section.findLastIndex(({ paragraph }) => paragraph === next.paragraph);
  const isPlain = section
    .slice(last + 1, end + 1)
    .every(({ item, isRow, isFragment }) => !item && !isRow && !isFragment);
  return isPlain && (section[end]?.end ?? 0) - next.start <= LONGEST_NOTE ? end : last;
}

/** From one statement to another, or to the last that fits. It reaches `least` in any case. */
function spanOf(
  section: Statement[],
  first: number,
  last: number,
  most: number,
  least = first,
): Span | undefined {
  const opening = section[first];
  if (!opening) return undefined;
  const start = opening.start - (opening.item?.offset ?? 0);
  const closing = section.findLast(
    ({ end, text }, at) => at <= least || (at <= last && end - start <= most && !text.endsWith(':')),
  );
  return { start, end: closing?.end ?? opening.end };
}
