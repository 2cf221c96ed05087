import type { Span } from '../../text/span';
import { piecesOf } from '../entities/pieces';
import { type Kind, type Phrasebook, phrasebookFor, type Stance } from './phrases';

export interface Word extends Span {
  text: string;
  /** Folded. It is empty inside an email or web address, whose parts mean nothing. */
  key: string;
  /** Its place among the words. */
  at: number;
  /** The spaces and marks before it. */
  gap: string;
  /** Of every listed phrase that it is part of. */
  kinds: Set<Kind>;
  /** The listed phrases that start here, shortest first. */
  starts: { kinds: readonly Kind[]; length: number }[];
  /** Of the one phrase that wins here. */
  stance?: Stance;
  /** That phrase started at an earlier word. */
  continues?: boolean;
  /** It says nothing of a topic. */
  plain: boolean;
}

export interface Clause extends Span {
  words: Word[];
  /** `marked` has nothing of a question but the mark: "Friday?" */
  question?: 'asking' | 'requesting' | 'marked';
}

/** A message as words and clauses, marked with what the language's table says of them. */
export interface Message {
  text: string;
  book: Phrasebook;
  words: Word[];
  clauses: Clause[];
}

/** No answer but a text is longer, and some steps compare each value with the others. */
export const LONGEST_READ = 1000;

const PICTURE = /^\p{Extended_Pictographic}/u;
const ADDRESS = /.@.|:\/\/|^www\./;
const PAUSE = /[,;.!?¿¡…\n()，。！？、؟]|\s[-–—]|[–—]/;
const SENTENCE_END = /[;.!?\n。！？؟]/;
export const QUESTION_MARK = /[?？؟]/;
/** Words of these kinds may still be what a message is about. */
const TOPICAL =
  /^(?:ordinary|alsoName|beforeName|relative|last|place:|why|concluding|adding|zero|adults|children)/;
const LEADS_IN: readonly (Stance | undefined)[] = [
  'yes',
  'approval',
  'no',
  'but',
  'retracting',
  'courtesy',
  'filler',
];

export function parseMessage(whole: string, locale: string): Message {
  const text = whole.slice(0, LONGEST_READ);
  const book = phrasebookFor(locale);
  const words = wordsOf(text);
  markPhrases(words, book);
  return { text, book, words, clauses: clausesOf(words, text) };
}

function wordsOf(text: string): Word[] {
  const hidden = new Uint8Array(text.length);
  for (const { 0: run, index } of /[@/]|www\./.test(text) ? text.matchAll(/\S+/g) : []) {
    if (ADDRESS.test(run)) hidden.fill(1, index, index + run.length);
  }
  const words: Word[] = [];
  for (const { text: spelling, folded, isWord, start, end } of piecesOf(text)) {
    const key = isWord ? folded : PICTURE.exec(spelling)?.[0];
    if (key === undefined) continue;
    const last = words.at(-1);
    if (last && hidden[start] && !/\s/.test(text.slice(last.end, start))) {
      Object.assign(last, { end, text: text.slice(last.start, end) });
      continue;
    }
    const gap = text.slice(last?.end ?? 0, start);
    words.push({
      start,
      end,
      gap,
      at: words.length,
      text: spelling,
      key: hidden[start] ? '' : key,
      kinds: new Set(),
      starts: [],
      stance: undefined,
      continues: undefined,
      plain: !isWord,
    });
  }
  return words;
}

function markPhrases(words: Word[], { phrases, stopWords, table }: Phrasebook): void {
  let free = 0;
  for (const word of words) {
    let key = word.key;
    for (let length = 1; ; length++) {
      const kinds = phrases.get(key);
      if (!kinds) break;
      word.starts.push({ kinds, length });
      for (const part of words.slice(word.at, word.at + length))
        for (const kind of kinds) part.kinds.add(kind);
      const next = words[word.at + length];
      if (!next || PAUSE.test(next.gap)) break;
      key += ` ${next.key}`;
    }
    word.plain ||= stopWords.has(word.key) || /^[a-z]$/.test(word.key);
    for (const kind of word.kinds) word.plain ||= !TOPICAL.test(kind);
    if (word.at < free) continue;
    const isStance = (kind: Kind): kind is Stance => Object.hasOwn(table.stances, kind);
    const longest = word.starts.findLast(({ kinds }) => kinds.some(isStance));
    if (!longest) continue;
    free = word.at + longest.length;
    for (const part of words.slice(word.at, free)) {
      part.stance = longest.kinds.find(isStance);
      part.continues = part !== word;
    }
  }
}

function clausesOf(words: Word[], text: string): Clause[] {
  const clauses: Clause[] = [];
  let sentence: Clause[] = [];
  const endSentence = (marks: string): void => {
    const opener = sentence.findIndex(({ question }) => question);
    if (QUESTION_MARK.test(marks)) {
      const spoken = sentence.findLastIndex((clause) =>
        clause.words.some((word) => word.stance !== 'courtesy'),
      );
      for (const clause of sentence.slice(opener < 0 ? spoken : opener)) {
        clause.question ??= sentence[opener]?.question ?? 'marked';
      }
    }
    sentence = [];
  };
  for (const word of words) {
    const before = words[word.at - 1];
    const pause = !before || pausesBetween(before, word);
    if (pause && SENTENCE_END.test(word.gap)) endSentence(word.gap);
    const open = sentence.at(-1);
    const isLed = pause || (LEADS_IN.includes(before.stance) && !word.continues);
    const question =
      (isLed ? questionAt(word) : undefined) ?? (word.gap.includes('¿') ? 'marked' : undefined);
    const turns = word.stance === 'but' && !word.continues;
    if (open && !pause && (open.question || !(question || turns))) {
      open.words.push(word);
      open.end = word.end;
    } else {
      const clause: Clause = { words: [word], start: word.start, end: word.end, question };
      sentence.push(clause);
      clauses.push(clause);
    }
    const current = sentence.at(-1);
    if (current && lengthAt(word, 'enquiring')) {
      // "Yes that is right tell me the price" keeps its yes.
      const led =
        current.question || current.words.length === 1
          ? []
          : current.words.splice(0, current.words.length - 1);
      const [first, last] = [led[0], led.at(-1)];
      if (first && last) {
        clauses.splice(-1, 0, { words: led, start: first.start, end: last.end });
        current.start = word.start;
      }
      current.question = 'asking';
    }
  }
  endSentence(text.slice(words.at(-1)?.end));
  return clauses;
}

/** The stops in "7.30", "p.m." and "15. März" end nothing. */
function pausesBetween(before: Word, word: Word): boolean {
  if (/\d$/.test(before.key) && /^\d/.test(word.key) && word.gap.length === 1 && word.gap !== '\n')
    return false;
  if (/^\. ?$/.test(word.gap) && /^(?:\d*[a-z]|\d\d?)$/.test(before.key) && !word.starts.length) return false;
  return PAUSE.test(word.gap);
}

function questionAt(word: Word): Clause['question'] {
  if (word.starts.length === 0) return undefined;
  const [asking, requesting] = [lengthAt(word, 'asking'), lengthAt(word, 'requesting')];
  const stated = Math.max(
    ...(['stating', 'approval', 'courtesy', 'unsure'] as const).map((kind) => lengthAt(word, kind)),
  );
  if (stated >= Math.max(asking, requesting)) return undefined;
  return requesting >= asking ? 'requesting' : 'asking';
}

/** In words, of the longest phrase of a kind that starts at a word. It is 0 with none. */
export function lengthAt(word: Word | undefined, kind: Kind): number {
  return word?.starts.findLast(({ kinds }) => kinds.includes(kind))?.length ?? 0;
}

export function hasStance(words: readonly Word[], ...stances: Stance[]): boolean {
  return words.some(({ stance }) => stance && stances.includes(stance));
}

export function hasKind(words: readonly Word[], ...kinds: Kind[]): boolean {
  return words.some((word) => kinds.some((kind) => word.kinds.has(kind)));
}

/** The word for "no" also negates in some languages, where the table lists it twice. */
export function negates({ stance, kinds }: Word): boolean {
  return stance === 'negator' || stance === 'excluding' || (stance === 'no' && kinds.has('negator'));
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The clause in which a stretch starts, and that clause's words on either side of it. */
export function around({ clauses }: Message, span: Span): { clause?: Clause; before: Word[]; after: Word[] } {
  const clause = clauses.find(({ end }) => end > span.start);
  const closing = clauses.findLast(({ start }) => start < span.end);
  return {
    clause,
    before: clause?.words.filter(({ end }) => end <= span.start) ?? [],
    after: closing?.words.filter(({ start }) => start >= span.end) ?? [],
  };
}

/** The words that say something beyond the given stretches. */
export function topicWords(words: readonly Word[], besides: readonly Span[] = []): Word[] {
  return words.filter((word) => !word.plain && !besides.some((span) => overlaps(span, word)));
}
