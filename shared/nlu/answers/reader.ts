import { canonicalLocale } from '../../bot/schema/names';
import { BoundedMap } from '../../cache';
import type { Json } from '../../json';
import type { Clock } from '../built-ins/dates/calendar';
import type { MessageValues } from '../values/candidate';
import { valueReader } from '../values/reader';
import { type OptionReaders, optionTyped, optionValue } from './choices';
import { readForm } from './form-reading';
import { labelsFor } from './labels';
import { hasPassed, refusalOf, withDefaults } from './limits';
import { sameValue } from './mention';
import { type Message, parseMessage } from './message';
import { offerFor, wantedBy } from './offers';
import { onlyAsksAbout } from './questions';
import type { AnswerField, AnswerReader, FieldAnswer, FormSoFar, Refusal } from './types';
import { readYesNo } from './yes-no';

const MAX_READERS = 100;
const MAX_TITLES = 5000;
const cached = new BoundedMap<string, Promise<AnswerReader>>(MAX_READERS);

/** Reads replies to forms and stories in one locale, by rules alone. */
export function answerReader(tag: string): Promise<AnswerReader> {
  return remembered(cached, tag, () => createReader(canonicalLocale(tag) ?? 'en'));
}

async function createReader(locale: string): Promise<AnswerReader> {
  const readValues = await valueReader(locale);
  const labels = labelsFor(locale);
  const titles = new BoundedMap<string, Message>(MAX_TITLES);
  const readersAt = (clock: Clock): OptionReaders => {
    const values = new Map<string, MessageValues>();
    return {
      parse: (text) => remembered(titles, text, () => parseMessage(text, locale)),
      values: (text) => remembered(values, text, () => readValues(text, clock)),
    };
  };
  const spelled = (text: string, field: AnswerField, clock: Clock): Json | undefined => {
    const wanted = wantedBy(field);
    const found = wanted && readValues(text, clock).answer({ type: wanted.type, country: wanted.country });
    return found?.doubt ? undefined : found?.value;
  };
  const refusal = (value: Json, field: AnswerField, clock: Clock): Refusal | undefined =>
    refusalOf(value, field, clock, (limit) => spelled(limit, field, clock));

  const read: AnswerReader['read'] = (text, given) => {
    const form = { ...given, fields: given.fields.map(withDefaults) };
    const { fields, clock } = form;
    const asked = fields.find(({ name }) => typeof form.asked === 'object' && name === form.asked.field);
    const reading = { message: parseMessage(text, locale), form, readers: readersAt(clock), labels };
    const offers = fields.map((field) => offerFor(field, reading, field === asked));
    const result = readForm(text, {
      message: reading.message,
      form,
      readers: reading.readers,
      labels,
      offers,
      asked,
      fits: ({ value }, field) => !refusal(value, field, clock),
    });
    for (const field of fields) {
      const answer = result.answers.find((each) => each.field === field.name);
      const refused =
        answer && (refusal(answer.value, field, clock) ?? pastTime(answer, field, result.answers, form));
      if (refused) answer.refused = refused;
    }
    return result;
  };

  /** The value as the field stores it, or undefined when it is of another type. */
  const typed = (value: Json, field: AnswerField, clock: Clock): Json | undefined => {
    if (value === null || value === '') return undefined;
    if (field.type === 'choice') {
      const picked = [value].flat().map((each) => {
        const option = field.options?.find((option) => sameValue(optionValue(option), each));
        return option ? each : optionTyped(parseMessage(String(each), locale), field, readersAt(clock));
      });
      if (picked.length === 0 || !picked.every((each): each is Json => each !== undefined)) return undefined;
      return field.multiple ? picked : picked.length === 1 ? picked[0] : undefined;
    }
    if (field.type === 'yes_no') return typeof value === 'boolean' ? value : readYesNo(String(value), locale);
    if (field.type === 'text' || field.type === 'name')
      return typeof value === 'object' ? undefined : String(value).trim() || undefined;
    if (!wantedBy(field)) return value;
    if (typeof value === 'number' && /^(?:number|people|rating|duration)$/.test(field.type)) return value;
    if (typeof value === 'object')
      return field.type === 'money' && 'amount' in value && typeof value.amount === 'number'
        ? value
        : undefined;
    return isStored(String(value), field.type) ? value : spelled(String(value), field, clock);
  };

  return {
    read,
    readOne: (text, field, surroundings) =>
      read(text, { ...surroundings, fields: [field], values: {}, asked: { field: field.name } }).answers[0],
    onlyAsksAbout: (text, values) => onlyAsksAbout(parseMessage(text, locale), values),
    check(given, field, clock) {
      const value = typed(given, field, clock);
      if (value === undefined) return undefined;
      const refused = refusal(value, withDefaults(field), clock);
      return refused ? { value, refused } : { value };
    },
  };
}

/** Whether a text is already as its type is stored. A form checks all its values at each turn, and reading is slow. */
function isStored(text: string, type: string): boolean {
  if (type === 'time') return /^(?:[01]\d|2[0-3]):[0-5]\d$/.test(text);
  if (type === 'email') return /^\w+(?:[.+-]\w+)*@[a-z\d]+(?:[.-][a-z\d]+)*\.[a-z]{2,}$/.test(text);
  return (
    type === 'date' && /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true
  );
}

/** A time is in the past only on a known day, which is that of the form's one date. */
function pastTime(
  { value }: FieldAnswer,
  field: AnswerField,
  answers: readonly FieldAnswer[],
  form: FormSoFar,
): Refusal | undefined {
  const [date, other] = form.fields.filter(({ type }) => type === 'date');
  if (field.type !== 'time' || !field.future || !date || other) return undefined;
  const day = answers.find((answer) => answer.field === date.name)?.value ?? form.values[date.name];
  return hasPassed(day, value, form.clock) ? 'in_the_past' : undefined;
}

function remembered<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
