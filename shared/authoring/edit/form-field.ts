import type { Bot } from '../../bot/bot';
import { answerTypes, isAnswerType, typeOptions } from '../../bot/schema/form';
import { ownValue } from '../../json';
import { type AuthoringWords, authoringWords } from '../../nlu/languages/authoring';
import { languageCodeOf } from '../../nlu/languages/codes';
import { fold } from '../../text/fold';
import { stopWordsFor } from '../../text/stop-words';
import { isInTest } from '../names/mention';
import { settersOf } from '../names/variables';
import { firstFree } from './cards';

type RawField = Record<string, unknown>;

const MAX_NAME_WORDS = 2;

export function authoringWordsOf({ settings }: Bot): AuthoringWords {
  return authoringWords[languageCodeOf(settings.language) ?? 'en'];
}

/** The keys that only this type of answer has. */
export function optionsOfType(type: string): readonly string[] {
  return isAnswerType(type) ? answerTypes[type].takes : [];
}

/** The field with another type, and without the limits that were set for the old one. */
export function withType({ into, type: _, min: _min, max: _max, ...rest }: RawField, type: string): RawField {
  const fits = (key: string) => !typeOptions.some((one) => one === key) || optionsOfType(type).includes(key);
  const kept = Object.entries(rest).filter(([key]) => fits(key));
  return { into, ...(type !== 'text' && { type }), ...Object.fromEntries(kept) };
}

/** What a question is about: its last telling words, such as `order_number` in "What is your order number?". */
function subjectOf(question: string, bot: Bot): string {
  const stopWords = stopWordsFor(bot.settings.language);
  const asking = authoringWordsOf(bot).asking.split(' ');
  const prose = question.replace(/\{[{%].*?([}%]\}|$)/g, ' ').toLowerCase();
  const words = prose.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  const isTelling = (word: string) => word.length > 1 && !stopWords.has(fold(word)) && !asking.includes(word);
  const upToLast = words.slice(0, words.findLastIndex(isTelling) + 1);
  const run = upToLast.slice(upToLast.findLastIndex((word) => !isTelling(word)) + 1);
  return run.slice(-MAX_NAME_WORDS).join('_');
}

/** A variable for a field, in the bot's language, that neither its `siblings` nor any other kind of action sets. */
export function variableFor(bot: Bot, { type, ask }: RawField, siblings: readonly string[]): string {
  const { variables } = authoringWordsOf(bot);
  const isAsked = (path: readonly unknown[]) => path.includes('form') || path.includes('question');
  const isTaken = (name: string) =>
    siblings.includes(name) ||
    settersOf(bot).some(({ name: set, place }) => set === name && !isInTest(place) && !isAsked(place.path));
  const subject = typeof ask === 'string' ? subjectOf(ask, bot) : '';
  const names = [ownValue(variables, String(type)), subject].filter((name) => name);
  return names.find((name) => name && !isTaken(name)) ?? firstFree(names[0] ?? variables.answer, isTaken);
}

/** The type of answer that a question's own words ask for, such as a day in "Which day?". */
function typeAskedFor(question: string, bot: Bot): string | undefined {
  const { variables } = authoringWordsOf(bot);
  const subject = fold(subjectOf(question, bot)).split('_');
  const words = fold(question).match(/\p{L}+/gu) ?? [];
  const wordFor = (type: keyof typeof variables) => fold(variables[type]);
  // A company's name is no person's, and a time zone is no time.
  const isNamed = words.at(-1) === wordFor('name') && subject.filter(Boolean).length <= 1;
  return (
    (['email', 'phone'] as const).find((type) => subject.includes(wordFor(type))) ??
    (['date', 'time', 'people'] as const).find((type) =>
      [subject.at(-1), words.at(-1)].includes(wordFor(type)),
    ) ??
    (isNamed ? 'name' : undefined)
  );
}

function asksForFuture(bot: Bot, { type, ask }: RawField): boolean {
  const past = authoringWordsOf(bot).past.split(' ');
  const words = typeof ask === 'string' ? (ask.toLowerCase().match(/\p{L}+/gu) ?? []) : [];
  return (type === 'date' || type === 'datetime') && !words.some((word) => past.includes(word));
}

/** A day must not be in the past, unless the question is about the past. This follows edits until the author overrules it. */
export function withFuture(bot: Bot, before: RawField, next: RawField): RawField {
  const [was, is] = [asksForFuture(bot, before), asksForFuture(bot, next)];
  if (was === is || Boolean(before.future) !== was) return next;
  const { future: _, ...rest } = next;
  return is ? { ...rest, future: true } : rest;
}

/** A new question with this wording, and with the type and the variable that follow from it. */
export function wordedQuestion(bot: Bot, ask: string, siblings: readonly string[]): RawField {
  const type = typeAskedFor(ask, bot);
  return withFuture(bot, {}, { into: variableFor(bot, { type, ask }, siblings), ...(type && { type }), ask });
}
