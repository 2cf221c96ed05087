import { parseDate } from '@internationalized/date';
import type { Json } from '../../json';
import { isoText, todayAt } from '../built-ins/dates/calendar';
import { sameEntityType } from '../entity-types';
import type { MessageValues, ValueType, Wanted } from '../values/candidate';
import { chosen, findOptions, impliedChoice, type OptionReaders, optionTyped } from './choices';
import { asCount } from './counts';
import type { Labels } from './labels';
import { agreed, type Mention, sameValue, withRejections } from './mention';
import { around, hasKind, hasStance, type Message, overlaps, topicWords } from './message';
import { acrossLanguages, findNames } from './names';
import { amongRivals } from './rivals';
import type { AnswerField, FormSoFar } from './types';
import { statesWish, verdictOf } from './yes-no';

export interface Reading {
  message: Message;
  form: FormSoFar;
  readers: OptionReaders;
  labels: Labels;
}

/** What a message has for one field, before it is shared out among them. */
export interface Offer {
  field: AnswerField;
  mentions: Mention[];
  /** For the asked field, the mention that replies to it. */
  reply?: Mention;
  /** That reply is nearly any words. */
  loose?: boolean;
  /** The reply is an option's title or a name given as one, though it may look like a question or a control word. */
  verbatim?: boolean;
}

/** A message with all that it has for each field. */
export interface Sharing extends Reading {
  offers: readonly Offer[];
  asked?: AnswerField;
  fits(mention: Mention, field: AnswerField): boolean;
}

/** More values than this for one field are no answer, and weighing each against the others would be slow. */
const MOST_MENTIONS = 12;

const VALUE_TYPES: readonly ValueType[] = [
  'number',
  'people',
  'date',
  'time',
  'datetime',
  'duration',
  'money',
  'email',
  'phone',
  'url',
  'rating',
];

export function wantedBy({ type, min, max, future, country }: AnswerField): Wanted | undefined {
  const known = VALUE_TYPES.find((each) => each === type);
  return known && { type: known, min, max, future, country };
}

export function offerFor(field: AnswerField, reading: Reading, isAsked: boolean): Offer {
  const offer = wholeOffer(field, reading, isAsked);
  const [first] = offer.mentions;
  if (!first || offer.mentions.length <= MOST_MENTIONS) return offer;
  return { field, mentions: [{ ...first, doubt: 'ambiguous' }] };
}

function wholeOffer(field: AnswerField, reading: Reading, isAsked: boolean): Offer {
  const { message, form, readers } = reading;
  const wanted = wantedBy(field);
  if (wanted) {
    const old = form.values[field.name];
    wanted.near = typeof old === 'string' ? old : undefined;
    wanted.after = startOf(field, reading);
    const values = readers.values(message.text);
    const part =
      field.type === 'datetime' ? changedMoment(form.values[field.name], wanted, values, form) : undefined;
    if (part) return { field, mentions: [part], reply: isAsked ? part : undefined };
    // "Book it now" names no time.
    const isHaste = (span: Mention): boolean =>
      message.words.every((word) => !overlaps(word, span) || word.kinds.has('now'));
    const mentions = values.candidates(wanted).filter((mention) => isAsked || !isHaste(mention));
    const reply = isAsked ? amongRivals(reading, mentions, values.answer(wanted)) : undefined;
    return field.type === 'number'
      ? asCount({ field, mentions, reply }, reading, isAsked)
      : { field, mentions, reply };
  }
  if (field.type === 'choice') return choiceOffer(field, reading, isAsked);
  if (field.type === 'name') return nameOffer(field, reading, isAsked);
  if (field.type === 'yes_no') return isAsked ? yesNoOffer(field, reading) : { field, mentions: [] };
  if (['text', 'file', 'location'].includes(field.type)) return { field, mentions: [] };
  const roles = form.fields
    .filter((other) => other !== field && other.type === field.type)
    .map(({ name }) => name);
  const found = (form.entities ?? []).filter(({ type }) => sameEntityType(type, field.type));
  const mentions = withRejections(
    message,
    found.map(({ start, end, value }) => ({ start, end, value, explicit: true, rejected: false })),
  );
  // A role that the model gave decides only between several values.
  const own = mentions.filter((_, at) => found.length === 1 || !roles.includes(found[at]?.role ?? ''));
  return { field, mentions: own, reply: isAsked ? agreed(own) : undefined };
}

/** The first day of the stay or journey that this field ends. */
function startOf(field: AnswerField, { form, labels }: Reading): string | undefined {
  if (field.type !== 'date') return undefined;
  const [first, second] = form.fields.filter(({ type }) => type === 'date');
  const day = first && field === second ? form.values[first.name] : undefined;
  if (!first || typeof day !== 'string' || day < todayAt(form.clock).toString()) return undefined;
  return field.min === day || labels.of(first).side === 'first' || labels.of(field).side === 'second'
    ? day
    : undefined;
}

/** A new day keeps the time that a moment had, and a new time keeps its day. */
function changedMoment(
  old: Json | undefined,
  wanted: Wanted,
  values: MessageValues,
  { clock }: FormSoFar,
): Mention | undefined {
  if (typeof old !== 'string' || !/^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(old)) return undefined;
  const [day, time] = (['date', 'time'] as const).map((type) =>
    agreed(values.candidates({ type, country: wanted.country }).filter(({ explicit }) => explicit)),
  );
  const part = day && time ? undefined : (day ?? time);
  if (!part) return undefined;
  const date = parseDate(String(day?.value ?? old.slice(0, 10)));
  return { ...part, value: isoText(date, String(time?.value ?? old.slice(11, 16)), clock.timeZone) };
}

function yesNoOffer(field: AnswerField, { message, readers }: Reading): Offer {
  const verdict = verdictOf(message);
  const isTakenBack = verdict.reserved && hasStance(message.words, 'waiting', 'cancel');
  // To "Is that right?", a wish for something else is a no. To "Shall I send it?" it may well be a yes.
  const checks = hasKind(readers.parse(field.ask ?? '').words, 'checking');
  const loose = verdict.value === undefined && checks && statesWish(message);
  const value = loose ? false : verdict.value;
  if (value === undefined || isTakenBack) return { field, mentions: [] };
  // The reply takes up no words, so "yes, at 8pm" can fill a time too.
  return { field, mentions: [], reply: { start: 0, end: 0, value, explicit: false, rejected: false }, loose };
}

function choiceOffer(field: AnswerField, { message, readers }: Reading, isAsked: boolean): Offer {
  const typed = isAsked ? optionTyped(message, field, readers) : undefined;
  if (typed !== undefined) {
    const value = field.multiple ? [typed] : typed;
    return {
      field,
      mentions: [],
      reply: { start: 0, end: message.text.length, value, explicit: true, rejected: false },
      verbatim: true,
    };
  }
  const mentions = findOptions(message, field, readers, isAsked);
  const choice = chosen(message, field, mentions);
  const reply = isAsked ? (choice ?? impliedChoice(message, field, mentions, readers)) : undefined;
  return { field, mentions: field.multiple ? [choice ?? []].flat() : mentions, reply };
}

/** "May Day" is a holiday, but each of its words is a name as well. */
function isSpelledAsName({ words }: Message, value: Mention): boolean {
  const own = words.filter((word) => overlaps(word, value));
  return own.length > 1 && own.every(({ text, kinds }) => kinds.has('alsoName') && /^\p{Lu}/u.test(text));
}

function nameOffer(field: AnswerField, { message, form, readers }: Reading, isAsked: boolean): Offer {
  const values = readers.values(message.text);
  const { country } = field;
  const options = form.fields.flatMap((other) =>
    other.type === 'choice' ? findOptions(message, other, readers, false) : [],
  );
  const taken = (['date', 'time', 'people', 'phone', 'email'] as const)
    .flatMap((type) => values.candidates({ type, country }))
    .filter((value) => !value.doubt && !isSpelledAsName(message, value));
  const own = findNames(message, [...taken, ...options]);
  const names = isAsked ? acrossLanguages(message, own) : own;
  const live = names.filter(({ rejected }) => !rejected);
  const named = live.filter(({ evidence }) => evidence === 'named');
  const [first, last] = named;
  const isOnlyName = form.fields.filter(({ type }) => type === 'name').length === 1;
  if (first && last && named.length === 2 && isOnlyName && !sameValue(first.value, last.value)) {
    const lead = message.words.filter(({ end }) => end <= first.start);
    const ordered = hasKind(lead, 'last') ? [last, first] : [first, last];
    const whole = { ...first, end: last.end, value: ordered.map(({ value }) => value).join(' ') };
    const areParts =
      hasKind(message.words, 'place:0', 'last') || named.every(({ value }) => !String(value).includes(' '));
    if (areParts) return { field, mentions: [whole], reply: isAsked ? whole : undefined };
  }
  const old = form.values[field.name];
  const isCorrection =
    old !== undefined &&
    (hasStance(message.words, 'no', 'retracting') ||
      names.some(({ value }) => sameValue(value, old)) ||
      form.asked === 'change');
  const mentions = names.map((name) => {
    const isCapital =
      /^\p{Lu}/u.test(String(name.value)) && topicWords(message.words, [...names, ...taken]).length === 0;
    const lead = message.words.findLast(({ end }) => end <= name.start);
    const isIntroduced = lead?.kinds.has('introducing') === true;
    const isOffered =
      old === undefined
        ? isIntroduced && String(name.value).includes(' ')
        : isCorrection && (isIntroduced || names.length > 1);
    const before = around(message, name).before.slice(-2);
    const isSelf =
      old === undefined &&
      isOffered &&
      name.evidence === 'introduced' &&
      hasKind(before, 'wishing') &&
      !/ \p{Ll}|^\p{Ll}/u.test(String(name.value));
    const isReworded = form.latest?.includes(field.name) === true && hasKind(before, 'meaning');
    return { ...name, explicit: name.explicit || (isCapital && isOffered) || isSelf || isReworded };
  });
  const best = live.filter(({ evidence }) => evidence === live[0]?.evidence);
  const reply = isAsked ? agreed(best) : undefined;
  return {
    field,
    mentions: mentions.filter(({ explicit, rejected }) => explicit || rejected),
    reply,
    verbatim: reply?.explicit,
    loose: reply?.evidence === 'alone' || reply?.evidence === 'capitals',
  };
}
