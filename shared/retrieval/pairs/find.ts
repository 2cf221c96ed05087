import { allKnowledgeWords } from '../../nlu/languages/knowledge';
import { type Span, trimSpan } from '../../text/span';
import { oneLine } from '../../text/wording';
import { type Heading, headingsIn } from '../chunk/outline';
import type { KnowledgeDocument } from '../document';

/** A pair in a document's text. Its span takes in the question and the answer. */
interface FoundPair extends Span {
  /** As written, then the other wordings. */
  questions: string[];
  answer: Span;
  /** The heading that it stands under. */
  topic?: string;
}

/** Where a question is written, and how far its answer may reach. */
interface Opening extends Span {
  question: string;
  limit: number;
}

const marksOf = (kind: 'question' | 'answer'): string =>
  [...new Set(allKnowledgeWords.flatMap(({ marks }) => marks[kind].split(' ')))]
    .flatMap((mark) => [mark, mark.toUpperCase(), ...(mark.length > 1 ? [mark.toLowerCase()] : [])])
    .join('|');

const NUMBER = String.raw`(?:\d{1,3}(?:\.\d{1,3})*[.)] +)?`;
const markPattern = (kind: 'question' | 'answer', dotted: string): string =>
  String.raw`(?:\*\*)?(?:(?:${marksOf(kind)})(?: ?\d{1,3})? ?[:：]|${dotted}\d{0,3}[.)](?= ))(?:\*\*)?\s*`;
/** A PDF may have run the lines together, so a mark can also follow the end of a sentence. */
const QUESTION_MARK = new RegExp(
  String.raw`(?:^(?:#{1,6} |[-*] )?${NUMBER}|(?<=[.!?] )(?=\S+ ?:))${markPattern('question', 'Q')}`,
  'gm',
);
const ANSWER_MARK = new RegExp(`(?:^(?:[-*] )?|(?<=[.?] ))${markPattern('answer', 'A')}`, 'm');
const LEADING_NUMBER = new RegExp(`^${NUMBER}`);
const ASKS = /[?？؟][*_"”)]*(?: ?[[(][^\])]{1,30}[\])])?$/;
const RULE = /^(?:-{3,}|_{3,}|={3,}|\*{3,})$/m;
const LONGEST_QUESTION = 500;
const LONGEST_BARE_QUESTION = 200;
const FEWEST_BARE_QUESTIONS = 3;
const LONGEST_BARE_ANSWER = 2000;

/** A short document with no headings whose title is a question, as a help article has, is one pair. */
export function pairsOfDocument({ title = '', text }: KnowledgeDocument): FoundPair[] {
  const found = findPairs(text);
  if (found.length > 0 || !ASKS.test(title) || text.length > LONGEST_BARE_ANSWER) return found;
  const [heading, ...others] = headingsIn(text);
  const answer = trimSpan(text, { start: heading?.end ?? 0, end: text.length });
  const isOne = others.length === 0 && answer.end > answer.start && (heading?.title ?? title) === title;
  return isOne ? [{ start: 0, end: text.length, questions: [title], answer }] : [];
}

/** The pairs of a text, in order: in `Q:`/`A:` form, under headings that are questions, or under lines that are. */
export function findPairs(text: string): FoundPair[] {
  const headings = headingsIn(text);
  const marked = pairsFrom(text, markedOpenings(text, headings));
  const headed = pairsFrom(text, headingOpenings(text, headings)).filter(
    ({ start, end }) => !marked.some((pair) => pair.start < end && pair.end > start),
  );
  const found = marked.length + headed.length > 0 ? [...marked, ...headed] : barePairs(text, headings);
  const starts = new Set(found.map(({ start }) => start));
  const topics = headings.filter(({ start, title }) => !starts.has(start) && !ASKS.test(title));
  return found
    .sort((a, b) => a.start - b.start)
    .map((pair) => ({ ...pair, topic: topics.findLast(({ start }) => start < pair.start)?.title }));
}

/** Questions with nothing between them are wordings of one. */
function pairsFrom(text: string, openings: Opening[]): FoundPair[] {
  const pairs: FoundPair[] = [];
  let waiting: Opening[] = [];
  for (const [at, opening] of openings.entries()) {
    waiting.push(opening);
    const answer = answerAfter(text, opening);
    const [first = opening] = waiting;
    const questions = waiting.map(({ question }) => oneLine(question).replace(LEADING_NUMBER, ''));
    if (answer.end > answer.start) pairs.push({ start: first.start, end: answer.end, questions, answer });
    if (answer.end > answer.start || openings[at + 1]?.start !== opening.limit) waiting = [];
  }
  return pairs;
}

function answerAfter(text: string, { end: from, limit }: Opening): Span {
  const { start, end } = trimSpan(text, { start: from, end: limit });
  const body = text.slice(start, end);
  const mark = ANSWER_MARK.exec(body);
  // "A. Open the lid" with a "B." after it starts a list.
  const skipped = mark?.index === 0 && !(/^A[.)]/.test(body) && /^B[.)] /m.test(body)) ? mark[0].length : 0;
  const kept = body.slice(0, RULE.exec(body)?.index).trimEnd();
  // A few words on their own before the next question head the next group.
  const bareHeading = limit < text.length ? /(?<=[.!?])\n\n\p{Lu}[\p{L} &]{2,30}$/u.exec(kept) : null;
  const isHeading = bareHeading && kept.length === body.length && text[limit] !== '#';
  return trimSpan(text, {
    start: start + skipped,
    end: start + (isHeading ? bareHeading.index : kept.length),
  });
}

function markedOpenings(text: string, headings: Heading[]): Opening[] {
  const marks = [...text.matchAll(QUESTION_MARK)];
  const openings = marks.flatMap(({ 0: mark, index: start }, at) => {
    const from = start + mark.length;
    const rest = text.slice(from, Math.min(marks[at + 1]?.index ?? text.length, from + LONGEST_QUESTION));
    const answerAt = ANSWER_MARK.exec(rest)?.index;
    const line = rest.split('\n', 1)[0] ?? '';
    const isAnswered = answerAt !== undefined && !/\n\n\S/.test(rest.slice(0, answerAt).trimEnd());
    const question = isAnswered ? rest.slice(0, answerAt) : line;
    // "P: 555 0100" above "A: 1 High Street" is an address, so letters other than Q need a question.
    const isSpelled = /Q|\p{L}{2}/u.test(mark);
    const isWording = !rest.slice(line.length).trim() && marks[at + 1]?.[0] === mark;
    const isQuestion = ASKS.test(question.trim()) || (isSpelled && (isAnswered || isWording));
    return isQuestion && /\p{L}/u.test(question) ? { start, end: from + question.length, question } : [];
  });
  return limited(openings, headings, text.length);
}

function limited(openings: Omit<Opening, 'limit'>[], headings: Heading[], length: number): Opening[] {
  return openings.map((opening, at) => ({
    ...opening,
    limit: Math.min(
      openings[at + 1]?.start ?? length,
      headings.find(({ start }) => start >= opening.end)?.start ?? length,
    ),
  }));
}

/** Where most headings of one rank under one parent are questions, the others among them are entries too. */
function headingOpenings(text: string, headings: Heading[]): Opening[] {
  const isAsking = ({ title }: Heading) => ASKS.test(title);
  const parents = new Set(headings.filter(isAsking).map(({ parent }) => parent));
  const families = new Map<Heading | undefined, Heading[]>();
  for (const heading of headings) {
    if (!families.get(heading.parent)?.push(heading)) families.set(heading.parent, [heading]);
  }
  const leaves = headings.filter((heading) => !families.has(heading));
  const isFaq = leaves.filter(isAsking).length > Math.max(1, leaves.length / 2);
  const entries = [...families.values()].flatMap((family) => {
    const own = family.filter((heading) => !parents.has(heading));
    const asking = own.filter(isAsking);
    if (asking.length > Math.max(1, own.length / 2)) return own;
    return isFaq ? asking : [];
  });
  const chosen = new Set(entries);
  const isInner = ({ parent }: Heading): boolean => !!parent && (chosen.has(parent) || isInner(parent));
  return headings
    .filter((heading) => chosen.has(heading) && !isInner(heading))
    .map(({ start, end, title, reach = text.length }) => ({ start, end, question: title, limit: reach }));
}

/** Plain text, PDF and bold type mark no headings. A text counts only if such pairs make up most of it. */
function barePairs(text: string, headings: Heading[]): FoundPair[] {
  const lines = [...text.matchAll(/(?<=^|\n\n)[^\n#]+/g)].filter(
    ([line]) => line.length <= LONGEST_BARE_QUESTION && ASKS.test(line) && !/\p{L}[.!] /u.test(line),
  );
  const openings = lines.map(({ 0: question, index }) => ({
    start: index,
    end: index + question.length,
    question,
  }));
  const pairs = pairsFrom(text, limited(openings, headings, text.length)).filter(
    ({ answer }) => answer.end - answer.start <= LONGEST_BARE_ANSWER,
  );
  const covered = pairs.reduce((sum, { start, end }) => sum + end - start, 0);
  return pairs.length >= FEWEST_BARE_QUESTIONS && covered > text.length * 0.7 ? pairs : [];
}
