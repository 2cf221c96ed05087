import {
  type Clause,
  hasKind,
  hasStance,
  type Message,
  parseMessage,
  topicWords,
  type Word,
} from './message';

/** `negative` denies something, but not plainly the question: "I don't eat meat". */
type Leaning = 'yes' | 'no' | 'negative';

export interface Verdict {
  value?: boolean;
  /** A yes with a "but", a denial or a wish for a change beside it. */
  reserved: boolean;
}

/** A yes or a no, or undefined when a text is neither. A yes with a reservation is neither. */
export function readYesNo(text: string, locale: string): boolean | undefined {
  const { value, reserved } = verdictOf(parseMessage(text, locale));
  return value && reserved ? undefined : value;
}

export function verdictOf({ clauses }: Message): Verdict {
  const leanings = clauses.map(leaningOf);
  const statements = clauses.filter(({ question }) => !question || question === 'marked');
  const stated = statements.flatMap(({ words }) => words);
  const [yes, no] = [leanings.indexOf('yes'), leanings.indexOf('no')];
  if (no >= 0) {
    // "Ok, no thanks" and "yes, no, wait" end on their no; "yes, I don't" could mean either.
    const isPlain = hasStance(clauses[no]?.words ?? [], 'no', 'declining');
    return { value: yes < 0 || no < yes || isPlain ? false : undefined, reserved: false };
  }
  if (hasStance(stated, 'unsure')) return { reserved: false };
  const requests = clauses.filter(({ question }) => question !== 'asking').flatMap(({ words }) => words);
  if (yes < 0) {
    const objects =
      hasStance(requests, 'changing') ||
      (requests.some(({ stance }) => stance === 'retracting') && topicWords(requests).length > 0) ||
      clauses.some(({ words, question }) => question !== 'asking' && setsValue(words));
    return { value: objects ? false : undefined, reserved: false };
  }
  const reserved =
    leanings.includes('negative') ||
    hasStance(requests, 'changing', 'excluding') ||
    hasStance(stated, 'waiting', 'cancel') ||
    stated.some(({ kinds, stance }) => kinds.has('relative') && !stance) ||
    clauses.some((clause, at) => isReservation(clause, clauses[at + 1]));
  return { value: true, reserved };
}

/** Whether a message asks for something in particular, with no sign of agreement or doubt. */
export function statesWish({ words, clauses }: Message): boolean {
  if (hasStance(words, 'yes', 'approval', 'unsure', 'waiting', 'cancel')) return false;
  return clauses.some(
    (clause) =>
      clause.question !== 'asking' &&
      topicWords(clause.words).length > 0 &&
      (hasKind(clause.words, 'wishing', 'task') || clause.words.some(({ key }) => /^\d/.test(key))),
  );
}

/** "Make it 3" turns down what was put to the visitor. */
function setsValue(words: Word[]): boolean {
  return hasKind(words, 'setting') && words.some(({ key }) => /^\d/.test(key));
}

/** A "but" that only leads to a question about something else takes nothing back. */
function isReservation({ words, question }: Clause, next: Clause | undefined): boolean {
  if ((question && question !== 'marked') || !hasStance(words, 'but')) return false;
  return !(words.every(({ plain }) => plain) && next?.question === 'asking');
}

function leaningOf({ words, question }: Clause): Leaning | undefined {
  if (question && question !== 'marked') return undefined;
  const spoken = words.filter((word) => !hasStance([word], 'courtesy', 'filler', 'retracting'));
  const topics = topicWords(words).length;
  const opening = spoken[0]?.stance;
  if (hasStance(words, 'no', 'wrong', 'declining', 'negator')) {
    if (question && spoken.length > 1) return 'negative';
    const denies =
      opening === 'no' ||
      spoken.at(-1)?.stance === 'no' ||
      topics === 0 ||
      hasStance(words, 'approval', 'wrong');
    return denies ? 'no' : 'negative';
  }
  if (opening === 'yes') return 'yes';
  if (question || hasStance(words, 'but')) return undefined;
  const approving = words.filter(({ stance }) => stance === 'yes' || stance === 'approval');
  if (approving.length === 0) {
    return spoken.length > 0 && spoken.every(({ kinds }) => kinds.has('echoing')) ? 'yes' : undefined;
  }
  const isAboutValue = words.some(({ key }) => /\d/.test(key));
  return topics === 0 || (topics <= 2 && !isAboutValue && !precedesTopic(words, approving))
    ? 'yes'
    : undefined;
}

/** In "a good table" and "I'd like to know", the approval is of what follows. */
function precedesTopic(words: Word[], approving: Word[]): boolean {
  const first = words[0]?.at ?? 0;
  const isLate = topicWords(words).some(({ at }) => at < (approving[0]?.at ?? 0));
  return isLate || approving.some(({ at }) => words[at - first + 1]?.plain === false);
}
