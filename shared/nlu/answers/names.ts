import { fold } from '../../text/fold';
import type { Span } from '../../text/span';
import { isUnspaced } from '../../text/words';
import { formMessages } from '../languages/messages';
import { isGibberish } from './controls';
import type { Mention } from './mention';
import {
  around,
  hasStance,
  lengthAt,
  type Message,
  negates,
  overlaps,
  parseMessage,
  type Word,
} from './message';

/** Words with no space between them, such as O'Neil or Anne-Marie. */
interface Part extends Span {
  words: Word[];
}

/** How much the words before a name vouch for it. */
type Evidence = 'named' | 'alone' | 'introduced' | 'capitals';

interface NameMention extends Mention {
  evidence: Evidence;
}

const PARTICLES = new Set(
  `van von vom der den de del della dei degli di da das do dos du la le las los el al bin bint ibn ben abu ter ten te
  zu zur af av y e i mac mc st op het t`.split(/\s+/),
);
const TITLES = new Set(
  `mr mrs ms miss mx dr prof sir m mme mlle monsieur madame sr sra srta senor senora don dona herr frau sig signor
  signora dott senhor senhora dhr mevr meneer mevrouw jr st`.split(/\s+/),
);
const BUTTON_WORDS = new Set(
  Object.values(formMessages).flatMap(({ texts: { yes, no, skip, back, cancel } }) =>
    [yes, no, skip, back, cancel].map(fold),
  ),
);
const JOINS = /^(?:['’`‐・·-])?$/;
const MOST_PARTS = 5;
const LONGEST_PART = 40;

const keyOf = ({ words }: Part): string => words.map(({ key }) => key).join('');
const isCapitalised = ({ words }: Part): boolean => words.some(({ text }) => /^\p{Lu}/u.test(text));
const isLowerCase = (part: Part): boolean =>
  !isCapitalised(part) && /\p{Ll}/u.test(part.words[0]?.text ?? '');
const isAffix = (part: Part): boolean =>
  PARTICLES.has(keyOf(part)) || TITLES.has(keyOf(part)) || /^[a-z]$/.test(keyOf(part));
const isEveryday = ({ words }: Part): boolean =>
  words.every(({ plain, kinds }) => plain || kinds.has('ordinary') || kinds.has('relative'));
const isAlsoName = ({ words }: Part): boolean =>
  words.length === 1 && words[0]?.kinds.has('alsoName') === true;
const isAside = (word: Word): boolean =>
  hasStance([word], 'courtesy', 'filler', 'yes', 'approval', 'no', 'retracting', 'waiting');

/** The names in a message, best first. `values` are its dates and times, of which no name consists. */
export function findNames(message: Message, values: readonly Span[]): NameMention[] {
  const { words, book } = message;
  const found: NameMention[] = [];
  const add = (
    from: number,
    evidence: Evidence,
    fits: (next: Word | undefined) => boolean = () => true,
  ): void => {
    const parts = nameAt(message, from, evidence, values);
    const [first, last] = [parts[0], parts.at(-1)];
    if (!first || !last || !fits(words[(last.words.at(-1)?.at ?? 0) + 1])) return;
    const span = { start: first.start, end: last.end };
    const { clause, before } = around(message, span);
    if (found.some((other) => overlaps(other, span))) return;
    if (clause?.question && (evidence !== 'named' || clause.question === 'asking')) return;
    const stop = /^(?:jr|sr|[a-z])$/.test(keyOf(last)) && message.text[span.end] === '.' ? '.' : '';
    const value = message.text.slice(span.start, span.end).replace(/[\s,]+/g, ' ') + stop;
    const rejected = before.slice(-5).some(negates);
    found.push({ ...span, value, evidence, rejected, explicit: evidence === 'named' });
  };
  const endsClause = (next: Word | undefined): boolean =>
    next === undefined || next.gap.trim() !== '' || hasStance([next], 'courtesy', 'filler', 'but');
  const afterAsides = (at: number): number => (words[at]?.stance === 'retracting' ? afterAsides(at + 1) : at);
  const lead = words.find((word) => !isAside(word))?.at ?? 0;

  for (const word of words) {
    const length = lengthAt(word, 'naming');
    if (length && !words[word.at + length]?.kinds.has('naming')) add(afterAsides(word.at + length), 'named');
  }
  for (const from of new Set([0, lead])) add(from, 'named', (next) => lengthAt(next, 'named') > 1);
  for (const word of words) {
    const length = lengthAt(word, 'introducing');
    if (!length) continue;
    add(word.at + length, 'introduced', endsClause);
    if (!book.table.capitalisesNouns) add(word.at + length, 'capitals');
  }
  const isWhole = (next: Word | undefined): boolean =>
    !next || words.slice(next.at).every((word) => isAside(word) || word.kinds.has('named'));
  for (const from of new Set([0, lead])) add(from, 'alone', isWhole);
  const standsApart = (next: Word | undefined): boolean =>
    endsClause(next) ||
    values.some((value) => next && overlaps(value, next)) ||
    next?.kinds.has('linking') === true;
  add(lead, 'capitals', standsApart);
  for (const word of words) {
    const next = words[word.at + 1];
    if (negates(word)) add(word.at + 1, 'capitals', endsClause);
    if (!word.kinds.has('beforeName') || next?.gap.trim()) continue;
    if (word.at === lead) add(word.at + 1, 'introduced', isWhole);
    if (!book.table.capitalisesNouns)
      add(word.at + 1, 'capitals', (after) => endsClause(after) || after?.plain === true);
  }
  return found;
}

/** People give their name in their own language, and its "sí" or "nein" is no name. */
export function acrossLanguages({ text, words }: Message, found: NameMention[]): NameMention[] {
  if (found.some(({ evidence }) => evidence === 'named')) return found;
  if (words.length === 1 && BUTTON_WORDS.has(words[0]?.key ?? '')) return [];
  for (const code of words.length > 2 ? Object.keys(formMessages) : []) {
    const message = parseMessage(text, code);
    const isGiven = message.words[1]?.kinds.has('naming');
    const named = isGiven
      ? findNames(message, []).filter(({ explicit, value }) => explicit && /^\p{Lu}/u.test(String(value)))
      : [];
    if (named.length > 0) return named;
  }
  return found;
}

function partAt(words: readonly Word[], from: number): Part | undefined {
  const first = words[from];
  if (!first) return undefined;
  let to = from + 1;
  while (JOINS.test(words[to]?.gap ?? ' ') && /^\p{L}/u.test(words[to]?.key ?? '')) to++;
  return { words: words.slice(from, to), start: first.start, end: words[to - 1]?.end ?? first.end };
}

/** The parts of the name that starts at a word. With none there, the list is empty. */
function nameAt(message: Message, from: number, evidence: Evidence, values: readonly Span[]): Part[] {
  const { words, text } = message;
  if (
    from > 0 &&
    evidence !== 'alone' &&
    /[.!?;]/.test(words[from]?.gap ?? '') &&
    words[from - 1]?.kinds.has('naming')
  )
    return [];
  const hasCase = /\p{Ll}/u.test(text);
  const parts: Part[] = [];
  for (let part = partAt(words, from); part; part = partAt(words, (part.words.at(-1)?.at ?? 0) + 1)) {
    const previous = parts.at(-1);
    if (previous && !continues(previous, part, evidence === 'alone' && parts.length === 1)) break;
    if (!couldBeName(part, evidence, message)) break;
    // In "Kim So Young" the capitals show that an everyday word is part of the name.
    const isMarked =
      hasCase &&
      isCapitalised(part) &&
      (previous !== undefined || (from > 0 && !words[from]?.gap.match(/[.!?]/) && !part.words[0]?.stance));
    const isGrammar = part.words.length > 1 || keyOf(part) === 'i' || hasStance(part.words, 'courtesy');
    const isListed =
      isAlsoName(part) && (!previous || isLowerCase(previous) ? !part.words[0]?.stance || !previous : false);
    if (isEveryday(part) && !isAffix(part) && !(isMarked && !isGrammar) && !isListed) break;
    const isValue = values.some((value) => part && overlaps(value, part));
    if (
      previous &&
      !isAffix(part) &&
      isLowerCase(part) &&
      (isValue || (isCapitalised(previous) && evidence === 'capitals'))
    )
      break;
    if (parts.push(part) > 2 * MOST_PARTS) return [];
  }
  for (let last = parts.at(-1); last && isAffix(last); last = parts.at(-1)) {
    const isFinal = !words[(last.words.at(-1)?.at ?? 0) + 1];
    if ((isCapitalised(last) && keyOf(last) !== 'i') || (isFinal && !isEveryday(last))) break;
    parts.pop();
  }
  return isName(parts, evidence, values) ? parts : [];
}

/** A space joins the parts of a name, as do the stop after an initial and the comma in "Ruiz, Ana". */
function continues(previous: Part, part: Part, takesComma: boolean): boolean {
  const gap = part.words[0]?.gap ?? '';
  if (gap.includes('\n')) return false;
  const mark = gap.trim();
  if (mark === ',') return takesComma && isCapitalised(part) && !isEveryday(part) && !isEveryday(previous);
  return mark === '' || (mark === '.' && isAffix(previous)) || (mark === "'" && keyOf(part) === 't');
}

function couldBeName(part: Part, evidence: Evidence, { book }: Message): boolean {
  const key = keyOf(part);
  if (!/^[\p{L}\p{M}]+$/u.test(key) || key.length > LONGEST_PART || isGibberish({ key })) return false;
  // A whole sentence in Chinese or Japanese is one part.
  if (isUnspaced(key))
    return key.length <= (/\p{sc=Han}/u.test(key) ? 6 : 20) && !/[吗嗎呢]$|[でま]す|ください/.test(key);
  if (!isLowerCase(part) || isAffix(part)) return true;
  return evidence !== 'capitals' && (evidence === 'alone' || !book.table.describing.test(key));
}

function isName(parts: readonly Part[], evidence: Evidence, values: readonly Span[]): boolean {
  const [first] = parts;
  const core = parts.filter((part) => !isAffix(part));
  if (!first || core.length > (core.some(isLowerCase) ? MOST_PARTS - 1 : MOST_PARTS)) return false;
  if (core.length === 0) {
    return parts.some(
      (part) => isAlsoName(part) || (keyOf(part).length > 1 && !isEveryday(part) && !TITLES.has(keyOf(part))),
    );
  }
  const isValue = core.every((part) => values.some((value) => overlaps(value, part)));
  if (evidence === 'named' && core.every(isCapitalised) && core.some(({ words }) => !words[0]?.plain))
    return true;
  // "A pizza" and "la carte" start with an article, where "de Vries" and "J Smith" do not.
  const isNoun =
    isAffix(first) &&
    isEveryday(first) &&
    !TITLES.has(keyOf(first)) &&
    parts.length === 2 &&
    core.every(isLowerCase);
  if (isValue || (isNoun && evidence !== 'named')) return false;
  const isTitled = TITLES.has(keyOf(first)) && keyOf(first).length > 1 && core.every(isCapitalised);
  const isListed =
    core.every(isAlsoName) &&
    (evidence === 'named' || core.every((part) => isCapitalised(part) || !part.words[0]?.stance));
  return isTitled || isListed || core.some((part) => !isEveryday(part));
}
