import { asList } from '../../bot/schema/fields';
import { type Json, ownValue } from '../../json';
import type { FieldAnswer } from '../../nlu/answers/types';
import type { FoundEntity } from '../../nlu/understanding';
import { isEntity } from '../actions/read-values';
import { understand } from '../understand';
import { answerOf, type Meaning, NOTHING } from './buttons';
import type { Field } from './fields';
import type { Filling } from './filling';

const labelsOf = ({ data }: Field): string[] => asList(data.entities ?? []);

function answer(field: Field, values: Json[]): FieldAnswer[] {
  const [first] = values;
  return first === undefined ? [] : answerOf(field, field.multiple ? values : first).answers;
}

function byIntent({ asked }: Filling, intent: string | null): FieldAnswer[] {
  const value = ownValue(asked?.data.intents ?? {}, intent ?? '');
  return asked && value !== undefined ? answer(asked, [value]) : [];
}

/** What a payload such as `/inform{"size": "large"}` answers. Each value goes to one field, the asked one first. */
export function readNamed(filling: Filling): Meaning | undefined {
  const { named } = filling.frame.run.message;
  if (!named) return undefined;
  const fields = filling.asked ? [filling.asked, ...filling.fields] : filling.fields;
  const answers = Object.entries(named.values).flatMap(([key, value]) => {
    const field = fields.find((one) => [one.name, one.type, ...labelsOf(one)].includes(key));
    return field && value !== null ? answerOf(field, value).answers : [];
  });
  if (answers.length === 0) answers.push(...byIntent(filling, named.intent));
  return { ...NOTHING, answers, isOwn: answers.length > 0 };
}

/** Whether a text has words besides its entities. One that was given with no place stands for all of it. */
function saysMore(text: string, entities: readonly FoundEntity[]): boolean {
  return [...text.matchAll(/[\p{L}\p{N}]/gu)].some(
    ({ index }) => !entities.some(({ start, end }) => end === 0 || (start <= index && index < end)),
  );
}

/** Adds what the fields' own `entities` and `intents` find to what the rules of the language have read. */
export async function withOwnMeanings(filling: Filling, read: Meaning): Promise<Meaning> {
  const { frame, fields, asked } = filling;
  if (read.control || !fields.some(({ data }) => data.entities || data.intents)) return read;
  const { entities, intent } = await understand(frame.run, frame.where);
  const takers = (entity: FoundEntity): Field[] => {
    const fitting = fields.filter((field) => labelsOf(field).some((label) => isEntity(entity, label)));
    if (asked && fitting.includes(asked)) return [asked];
    return fitting.length === 1 && !read.question ? fitting : [];
  };
  const wanted = entities.filter((entity) => takers(entity).length > 0);
  const isOption = (entity: FoundEntity) =>
    takers(entity).some((field) => field.options && 'value' in filling.judge(field, entity.value));
  // "12 Large Street" is the address that was asked for, and no change of size.
  const isOwnText =
    asked?.type === 'text' &&
    read.loose &&
    !wanted.some((entity) => takers(entity).includes(asked)) &&
    saysMore(frame.run.message.text ?? '', wanted.filter(isOption));
  const found = (isOwnText ? [] : fields).flatMap((field) =>
    answer(
      field,
      wanted.filter((entity) => takers(entity).includes(field)).map(({ value }) => value),
    ),
  );
  const isMeant = !read.question && (read.loose || read.answers.length === 0);
  const own = found.length === 0 && isMeant ? byIntent(filling, intent) : found;
  if (own.length === 0) return read;
  // The rules may have given the same words to another field of that type.
  const others = read.answers.filter(
    ({ field, value }) => !read.loose && !own.some((one) => one.field === field || one.value === value),
  );
  return { ...NOTHING, question: read.question, answers: [...own, ...others] };
}
