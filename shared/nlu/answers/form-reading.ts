import type { Json } from '../../json';
import { asksForTime, asksWhy, attemptOf, callsOff } from './asides';
import { type Shares, shareOut } from './assign';
import { fieldToChange, isDifference } from './changes';
import { controlOf, givesUp, isAside, nonAnswerOf, onlyDeclines } from './controls';
import { isMeant } from './meant';
import { sameValue } from './mention';
import {
  around,
  type Clause,
  hasKind,
  hasStance,
  LONGEST_READ,
  type Message,
  overlaps,
  topicWords,
} from './message';
import type { Sharing } from './offers';
import { confirmation } from './read-back';
import type { AnswerField, FieldAnswer, FormReading } from './types';
import { verdictOf } from './yes-no';

/** Articles and prepositions are this short, and the verbs that start a task are longer. */
const LONGEST_LINK = 3;

/** What a whole message means to a form. Limits are not checked here. */
export function readForm(text: string, sharing: Sharing): FormReading {
  const { message, form, offers, asked } = sharing;
  const own = offers.find(({ field }) => field === asked);
  const isReadWhole = text.length <= LONGEST_READ;
  const control = isReadWhole && !own?.verbatim ? controlOf(message) : undefined;
  if (control) return { answers: [], control, question: false };
  const takesNo = form.asked === 'confirm' || asked?.type === 'yes_no' || asked?.type === 'text';
  if (!own?.verbatim && form.asked !== 'nothing') {
    if (!takesNo && callsOff(sharing)) return { answers: [], control: 'cancel', question: false };
    if (asksForTime(sharing)) return { answers: [], question: false, nonAnswer: 'pause' };
    if (asked && asksWhy(sharing)) return { answers: [], question: true, nonAnswer: 'why' };
  }

  const found = [...shareOut(sharing)];
  const difference = found.find(([field, mention]) => isDifference(sharing, field, mention));
  const shares: Shares = new Map(
    found.filter((share) => share !== difference && isMeant(sharing, ...share, found)),
  );
  const change = fieldToChange(sharing, shares, difference);
  const corrects = change !== undefined || answersOf(sharing, shares).some((answer) => answer.corrects);
  const reworded = shares.size === 0 ? rewordedText(text, sharing) : undefined;
  if (reworded) return { answers: [reworded], question: false };
  if (asked?.type === 'text' && !(corrects && isOnlyCorrection(sharing)))
    return textReading(text, asked, sharing);
  // The "no" of "no, make it 5" is not for the question in hand.
  const isNoTaken =
    asked?.type === 'yes_no'
      ? own?.reply?.value === false
      : asked?.type === 'choice' && !own?.reply?.explicit;
  if (asked && corrects && isNoTaken && hasStance(message.words, 'no', 'changing', 'retracting'))
    shares.delete(asked);
  if (!change && shares.size === 0 && givesUp(message))
    return { answers: [], control: 'cancel', question: false };

  const answers = answersOf(sharing, shares);
  const isAnswered = change !== undefined || answers.length > 0;
  const agrees = isAnswered ? false : confirmation(sharing, shares);
  const confirmed = form.asked === 'confirm' && (isReadWhole || !agrees) ? agrees : undefined;
  return {
    answers,
    change: change?.name,
    confirmed,
    question: message.clauses.some((clause) => isSideQuestion(sharing, clause, shares, change)),
    nonAnswer:
      isAnswered || confirmed !== undefined ? undefined : (nonAnswerOf(message) ?? attemptOf(sharing)),
    loose: asked && shares.has(asked) ? own?.loose : undefined,
    bare: (answers.length > 0 && saysNothingElse(sharing, shares)) || undefined,
  };
}

function saysNothingElse({ message, offers, readers }: Sharing, shares: Shares): boolean {
  const values = [
    ...shares.values(),
    ...offers.flatMap(({ mentions }) => mentions.filter(({ rejected }) => rejected)),
  ];
  const hasTime = [...shares.keys()].some(({ type }) => type === 'time');
  return message.words.every(
    (word) =>
      word.stance !== undefined ||
      word.kinds.has('naming') ||
      (word.plain && word.key.length <= LONGEST_LINK) ||
      values.some((value) => overlaps(word, value)) ||
      // A time's own words stop short of the "evening" that settled it.
      (hasTime && readers.values(word.text).candidates({ type: 'time' }).length > 0),
  );
}

/** "Sorry, I meant Acme Ltd" replaces the text that was given last. */
function rewordedText(text: string, { message: { words }, form }: Sharing): FieldAnswer | undefined {
  const field = form.fields.find(({ name, type }) => type === 'text' && form.latest?.includes(name));
  const first = words.find((word) => !isAside(word));
  const lead = words.slice(0, first?.at);
  // "I mean, it was fine" only begins a new answer.
  if (!field || !first || first.gap.includes(',') || !hasKind(lead, 'meaning')) return undefined;
  return { field: field.name, value: text.slice(first.start).trim(), corrects: true, offered: false };
}

/** A text takes any words, so only a message that does nothing but correct is kept from it. */
function isOnlyCorrection({ message: { words }, form, offers, labels }: Sharing): boolean {
  const mentions = offers.flatMap((offer) => offer.mentions);
  const isCued =
    hasStance(words, 'no', 'retracting', 'changing') ||
    hasKind(words, 'setting') ||
    mentions.some(({ rejected }) => rejected) ||
    hasKind(words, 'type:email', 'type:phone');
  return isCued && topicWords(words, mentions).every((word) => labels.fieldIn([word], form.fields));
}

function textReading(text: string, { name }: AnswerField, { message, form }: Sharing): FormReading {
  const value = text.trim();
  if (!value) return { answers: [], question: false, nonAnswer: 'gibberish' };
  const question = message.clauses.some((clause) => clause.question);
  const answer = { field: name, value, corrects: replaces(value, form.values[name]), offered: question };
  return {
    answers: [answer],
    question,
    loose: true,
    nonAnswer: onlyDeclines(message) ? 'declined' : undefined,
  };
}

function replaces(value: FieldAnswer['value'], old: FieldAnswer['value'] | undefined): boolean {
  return old !== undefined && old !== null && !sameValue(old, value);
}

function answersOf({ message, form, offers, asked }: Sharing, shares: Shares): FieldAnswer[] {
  return offers.flatMap(({ field, verbatim }) => {
    const mention = shares.get(field);
    const old = form.values[field.name];
    if (!mention || (field !== asked && sameValue(old, mention.value))) return [];
    // "Make it 3" inside a question is as much an offer as the no that it implies.
    const clauses = field.type === 'yes_no' ? message.clauses : [around(message, mention).clause];
    const offered = !verbatim && clauses.every((clause) => clause?.question);
    const value = field === asked ? mention.value : withEarlier(message, mention.value, old);
    return [{ field: field.name, value, corrects: replaces(value, old), offered }];
  });
}

/** "Also the music" keeps the options that were chosen before. */
function withEarlier({ words }: Message, value: Json, old: Json | undefined): Json {
  if (!Array.isArray(value) || !Array.isArray(old) || !hasKind(words, 'adding')) return value;
  return [...old, ...value.filter((one) => !old.some((other) => sameValue(one, other)))];
}

function isSideQuestion({ message }: Sharing, clause: Clause, shares: Shares, change?: AnswerField): boolean {
  if (!clause.question || [...shares.values()].some((mention) => overlaps(mention, clause))) return false;
  if (change && hasStance(clause.words, 'changing')) return false;
  // "Friday, ok?" and "yes?" ask nothing.
  const isTag = clause.question === 'marked' && topicWords(clause.words).length === 0;
  return !isTag || (shares.size === 0 && verdictOf(message).value === undefined);
}
