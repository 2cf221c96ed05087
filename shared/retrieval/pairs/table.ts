import { allKnowledgeWords } from '../../nlu/languages/knowledge';
import type { KnowledgeWords } from '../../nlu/languages/knowledge-words';
import { fold } from '../../text/fold';
import { oneLine } from '../../text/wording';

/** A question with its answer, as an owner writes them. */
export interface Pair {
  question: string;
  /** Other ways to ask it. */
  wordings: string[];
  answer: string;
}

/** Places among a table's columns. */
export interface PairColumns {
  question: number;
  answer: number;
  wordings: number[];
  topic?: number;
}

type Role = keyof KnowledgeWords['columns'];

/** "Question 2", "question_text" and "Frage (DE):" all name a question. */
function keyOf(name: string): string {
  const bare = fold(name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).replace(/\(.*\)/, '');
  const parts = bare.match(/\p{L}+/gu) ?? [];
  return (parts.length > 1 ? parts.filter((part) => !/^(?:text|faq|customer|user)$/.test(part)) : parts).join(
    '',
  );
}

const namesOf = (role: Role): string[] =>
  allKnowledgeWords.flatMap(({ columns }) => columns[role].split(', '));

/** What to tell `readTable` to expect, so that it finds the header under a title. */
export const PAIR_COLUMN_NAMES = [...namesOf('question'), ...namesOf('answer')].filter(
  (name) => name.length > 3,
);

const KEYS = new Map(
  (['question', 'answer', 'wordings', 'topic'] as const).map((role) => [role, namesOf(role).map(keyOf)]),
);

/** Undefined unless the names hold a question and its answer. */
export function pairColumnsOf(names: readonly string[]): PairColumns | undefined {
  const keys = names.map(keyOf);
  const placesOf = (role: Role) => [...keys.keys()].filter((at) => KEYS.get(role)?.includes(keys[at] ?? ''));
  // A letter alone names a column only beside another: "Answer" among a quiz's A, B and C is not an FAQ's.
  const [letters, answerLetters] = [placesOf('question'), placesOf('answer')].map((places) =>
    places.filter((at) => keys[at]?.length === 1 && !/\d/.test(names[at] ?? '')),
  );
  const spelled = (role: Role) => placesOf(role).filter((at) => keys[at]?.length !== 1);
  const isLettered = spelled('answer').length === 0 && keys.filter((key) => key.length === 1).length === 2;
  const [question, ...others] = (isLettered ? letters : spelled('question')) ?? [];
  const [answer] = (isLettered ? answerLetters : spelled('answer')) ?? [];
  if (question === undefined || answer === undefined) return undefined;
  // "Question" beside "Frage" is a translation, and beside "Question 2" another wording. Both ask the same.
  return { question, answer, wordings: [...others, ...placesOf('wordings')], topic: placesOf('topic')[0] };
}

/** A cell of wordings has one a line, or sets them apart by `|`, by `;` or by their question marks. */
export function pairOfRow(row: readonly string[], columns: PairColumns): Pair {
  const question = oneLine(row[columns.question] ?? '');
  const wordings = columns.wordings
    .flatMap((at) => {
      const cell = row[at] ?? '';
      return cell.split(cell.includes('\n') ? '\n' : /[|;]|(?<=\?),? /);
    })
    .map(oneLine)
    .filter((wording) => wording && wording !== question);
  return { question, wordings: [...new Set(wordings)], answer: (row[columns.answer] ?? '').trim() };
}
