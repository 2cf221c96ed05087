import { distance } from 'fastest-levenshtein';
import type { Json } from '../../json';
import { longestFirst } from '../entities/pieces';
import type { MessageValues, ValueType } from '../values/candidate';
import { agreed, type Mention, sameValue, withRejections } from './mention';
import { around, hasKind, hasStance, type Message, topicWords, type Word } from './message';
import type { AnswerField, AnswerOption } from './types';
import { verdictOf } from './yes-no';

/** How the options' own wordings are read. */
export interface OptionReaders {
  parse(text: string): Message;
  values(text: string): MessageValues;
}

interface Wording {
  value: Json;
  message: Message;
}

export const optionValue = ({ title, value }: AnswerOption): Json => value ?? title;

function wordingsOf({ options = [] }: AnswerField, { parse }: OptionReaders): Wording[] {
  return options.flatMap((option) =>
    [option.title, ...(option.synonyms ?? [])].map((text) => ({
      value: optionValue(option),
      message: parse(text),
    })),
  );
}

/** Pictures in a title are seldom typed, unless they are all of it. */
function typedWords({ words }: Message): Word[] {
  const lettered = words.filter(({ key }) => !/^\p{Extended_Pictographic}/u.test(key));
  return lettered.length > 0 ? lettered : words;
}

/** The option whose title or synonym is the whole message. */
export function optionTyped(message: Message, field: AnswerField, readers: OptionReaders): Json | undefined {
  const bare = (text: string): string => text.trim().toLowerCase();
  const keyOf = (each: Message): string =>
    typedWords(each)
      .map(({ key, text }) => key || text)
      .join(' ');
  const wordings = wordingsOf(field, readers);
  const [text, key] = [bare(message.text), keyOf(message)];
  // "C", "C++" and "C#" have the same words.
  const exact = wordings.find((wording) => bare(wording.message.text) === text);
  const alike = wordings.filter((wording) => key && keyOf(wording.message) === key);
  return (exact ?? (alike.every(({ value }) => sameValue(value, alike[0]?.value)) ? alike[0] : undefined))
    ?.value;
}

/** The options that a message names. Only the asked field is read from a part of a title or a slip. */
export function findOptions(
  message: Message,
  field: AnswerField,
  readers: OptionReaders,
  isAsked: boolean,
): Mention[] {
  const wordings = wordingsOf(field, readers);
  const whole = longestFirst(wordings.flatMap((wording) => wholeWordings(message, wording)));
  const rest = message.words.filter(
    (word) => !whole.some(({ start, end }) => start <= word.start && word.end <= end),
  );
  const parts =
    isAsked && (field.multiple || whole.length === 0) ? partsOfWordings(message, rest, wordings) : [];
  return withRejections(
    message,
    [...whole, ...parts].sort((a, b) => a.start - b.start),
  );
}

/** "A brake repair" names the option Brakes. */
const isSameNoun = (typed: string | undefined, key: string): boolean =>
  typed === key || (key.length > 5 && `${typed}s` === key);

function wholeWordings(message: Message, wording: Wording): Mention[] {
  const wanted = typedWords(wording.message);
  const signs = /[+#]+$/.exec(wording.message.text.slice(-8))?.[0] ?? '';
  // "Other", "No" and "2" are said for many reasons.
  const explicit =
    wanted.some(({ key, stance }) => !stance && !message.book.stopWords.has(key) && /\p{L}./u.test(key)) ||
    wanted.length > 1;
  return message.words.flatMap((first) => {
    const last = message.words[first.at + wanted.length - 1];
    if (
      !last ||
      !wanted[0]?.key ||
      !wanted.every(({ key }, at) => isSameNoun(message.words[first.at + at]?.key, key))
    )
      return [];
    if (!message.text.startsWith(signs, last.end)) return [];
    const span = { start: first.start, end: last.end + signs.length };
    const isInPhrase = first.continues || (!explicit && message.words[last.at + 1]?.continues);
    const { before, after } = around(message, span);
    if (
      !explicit &&
      (isInPhrase ||
        topicWords([...before, ...after]).length > 0 ||
        /['’:]/.test(first.gap + (after[0]?.gap ?? '')))
    )
      return [];
    return [{ ...span, value: wording.value, explicit, rejected: false }];
  });
}

/** Runs of words that only one option has, give or take a slip. "Orange juice" is not "Apple juice". */
function partsOfWordings(message: Message, words: readonly Word[], wordings: readonly Wording[]): Mention[] {
  const isTelling = ({ key, stance }: Word): boolean =>
    key.length > 2 && !stance && !message.book.stopWords.has(key);
  const owners = new Map<string, Set<Json>>();
  for (const { value, message: wording } of wordings) {
    for (const { key } of wording.words.filter(isTelling))
      owners.set(key, (owners.get(key) ?? new Set()).add(value));
  }
  const runs: { first: Word; last: Word; values: Json[] }[] = [];
  for (const word of words.filter(isTelling)) {
    const slips =
      word.plain || owners.has(word.key) ? [] : [...owners.keys()].filter((key) => isSlip(word, key));
    const values = [
      ...(owners.get(word.key) ?? new Set(slips.flatMap((key) => [...(owners.get(key) ?? [])]))),
    ];
    if (values.length === 0) continue;
    const open = runs.at(-1);
    if (open?.last.at !== word.at - 1 || word.gap.trim()) runs.push({ first: word, last: word, values });
    else Object.assign(open, { last: word, values: open.values.filter((value) => values.includes(value)) });
  }
  return runs.flatMap(({ first, last, values: [value, ...others] }) => {
    const span = { start: first.start, end: last.end };
    const { before, after } = around(message, span);
    const length = last.at - first.at + 1;
    const isPart = !wordings.some((each) => each.value === value && each.message.words.length === length);
    const isQualified = [before.at(-1), after[0]].some((word) => word?.plain === false);
    const isWeak =
      isPart && (isQualified || (first.plain && last.plain && topicWords(message.words).length > 0));
    return value === undefined || others.length > 0 || isWeak
      ? []
      : [{ ...span, value, explicit: false, rejected: false }];
  });
}

/** One wrong, missing or extra letter, or two swapped. Short words are near too many others. */
function isSlip({ key: typed, kinds }: Word, word: string): boolean {
  if (/\d/.test(word) || Math.abs(typed.length - word.length) > 1) return false;
  if (`${typed}s` === word || `${word}s` === typed) return true;
  if (kinds.has('ordinary') || word.length < 4 || typed[0] !== word[0]) return false;
  const edits = distance(typed, word);
  const isSwap = edits === 2 && [...typed].sort().join() === [...word].sort().join();
  return isSwap || (word.length > 4 && edits <= (word.length < 10 ? 1 : 2));
}

/** The value of several mentions: a list for a field that takes one, else the option that they agree on. */
export function chosen(
  message: Message,
  field: AnswerField,
  mentions: readonly Mention[],
): Mention | undefined {
  const live = mentions.filter(({ rejected }) => !rejected);
  const telling = live.some(({ explicit }) => explicit) ? live.filter(({ explicit }) => explicit) : live;
  if (!field.multiple) return agreed(telling);
  const [first, last] = [live[0], live.at(-1)];
  if (!first || !last) return undefined;
  const between = message.words.filter(({ start }) => start >= first.end && start < last.start);
  // "The price was high but the staff were nice" may choose one of them only.
  const isContrast = hasStance(between, 'but') && topicWords(between, mentions).length > 0;
  if (isContrast || hasKind(between, 'or')) return undefined;
  const value = (field.options ?? [])
    .map(optionValue)
    .filter((each) => live.some((mention) => sameValue(mention.value, each)));
  return { ...first, end: last.end, value };
}

/** A reply that names no option: a place, a number or time that a title spells otherwise, "both", or "not inside". */
export function impliedChoice(
  message: Message,
  field: AnswerField,
  mentions: readonly Mention[],
  readers: OptionReaders,
): Mention | undefined {
  const { options = [], multiple } = field;
  const whole = { start: 0, end: message.text.length, rejected: false };
  const left = options
    .map(optionValue)
    .filter((value) => !mentions.some((mention) => sameValue(mention.value, value)));
  if (
    mentions.some(({ rejected }) => !rejected) ||
    message.clauses.some(({ question }) => question === 'asking')
  )
    return undefined;
  const isBare = topicWords(message.words, mentions).length === 0;
  const isAll = hasKind(message.words, 'all') && !hasStance(message.words, 'negator', 'no', 'approval');
  if (multiple && isAll && isBare) return { ...whole, value: left, explicit: true };
  if (mentions.length > 0) {
    const [only, ...others] = left;
    return only === undefined || others.length > 0 || multiple || !isBare
      ? undefined
      : { ...whole, value: only, explicit: false };
  }
  const spelled = sameQuantity(message, options, readers);
  const found = spelled.length > 0 ? spelled : places(message, options, readers);
  if (found.length > 0) return chosen(message, field, withRejections(message, found));
  const { value: verdict } = verdictOf(message);
  const agreeing = options.filter(
    ({ title }) => verdict !== undefined && verdictOf(readers.parse(title)).value === verdict,
  );
  const [only] = agreeing;
  if (
    !only ||
    agreeing.length > 1 ||
    !isBare ||
    !hasStance(readers.parse(only.title).words, 'yes', 'no', 'declining')
  )
    return undefined;
  return chosen(message, field, [{ ...whole, value: optionValue(only), explicit: false }]);
}

/** "Two" picks the option "2", and "7pm" picks "19:00". */
function sameQuantity(
  message: Message,
  options: readonly AnswerOption[],
  { values }: OptionReaders,
): Mention[] {
  const numbered = options.filter(({ title }) => /\d/.test(title));
  if (numbered.length === 0) return [];
  const said = values(message.text);
  return numbered.flatMap((option) => {
    const title = values(option.title);
    const explicitly = (type: ValueType): boolean => title.answer({ type })?.explicit === true;
    const type = (['time', 'date', 'people'] as const).find(explicitly) ?? 'number';
    const [meant, found] = [title.answer({ type }), said.answer({ type })];
    const isSame = meant && found && !meant.doubt && !found.doubt && sameValue(meant.value, found.value);
    return isSame ? [{ ...found, value: optionValue(option), explicit: false }] : [];
  });
}

function places(message: Message, options: readonly AnswerOption[], { values }: OptionReaders): Mention[] {
  const isNumbered = options.some(({ title }) => /\d/.test(title));
  const ordinals = message.words.flatMap((word) => {
    const place = word.kinds.has('last')
      ? options.length - 1
      : options.findIndex((_, at) => word.kinds.has(`place:${at}`));
    return place < 0 || word.stance ? [] : [{ start: word.start, end: word.end, place }];
  });
  const numbers =
    isNumbered || ordinals.length > 0 ? [] : values(message.text).candidates({ type: 'number' });
  const found = [
    ...ordinals,
    ...numbers.map(({ start, end, value }) => ({ start, end, place: Number(value) - 1 })),
  ];
  const rest = topicWords(message.words, found);
  const isCounted = numbers.length > 0 && hasKind(message.words, 'counting', 'type:people');
  if (rest.length > 0 || isCounted || found.some(({ place }) => !options[place])) return [];
  return found.flatMap(({ place, ...span }) => {
    const option = options[place];
    return option ? [{ ...span, value: optionValue(option), explicit: false, rejected: false }] : [];
  });
}
