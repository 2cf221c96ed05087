import type { Action } from '../../bot/actions/table';
import { type Bot, findYamlFile } from '../../bot/bot';
import { readPath, type ValuePath, writePath } from '../../bot/conditions/rules';
import { startsWith, valueAt } from '../../bot/path';
import { channelNames } from '../../bot/platforms/table';
import type { Place } from '../../bot/problem';
import { type FormField, formFieldSchema } from '../../bot/schema/form';
import { findTableFile } from '../../bot/tables';
import { readableTable } from '../../bot/typed-tables';
import { actionAt, isTemplated, usesOf } from '../../bot/uses';
import { withoutVars } from '../../bot/variable-name';
import { cachedBy } from '../../cache';
import { isRecord, type JsonObject } from '../../json';
import { propertiesOf } from '../../models/outline';
import { columnValues, type KnownValue, type ValueType } from './column-values';
import { variablesOf } from './variables';

const VARIABLES = 'Variables';

export function typeOfValue(value: unknown): ValueType {
  if (typeof value === 'string') return isTemplated(value) ? 'unknown' : 'text';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'yes_no';
  if (Array.isArray(value)) return 'list';
  return isRecord(value) ? 'record' : 'unknown';
}

const variable = (name: string): ValuePath => ['vars', withoutVars(name)];

/** A type of answer that is not here is stored as text. */
const answerValues: Record<
  string,
  Pick<KnownValue, 'type' | 'filter'> & { parts?: Record<string, ValueType> }
> = {
  ...Object.fromEntries(['number', 'people', 'rating', 'duration'].map((name) => [name, { type: 'number' }])),
  date: { type: 'date', filter: 'date' },
  time: { type: 'time', filter: 'time' },
  datetime: { type: 'datetime', filter: 'datetime' },
  yes_no: { type: 'yes_no' },
  money: { type: 'record', filter: 'money', parts: { amount: 'number', currency: 'text' } },
  file: { type: 'record', parts: { name: 'text', url: 'text' } },
  location: { type: 'record', parts: { latitude: 'number', longitude: 'number' } },
};

function valuesOfAnswer(field: FormField, path = variable(field.into), group = 'Answers'): KnownValue[] {
  if (field.type !== 'choice') {
    const { parts = {}, ...own } = (Object.hasOwn(answerValues, field.type) && answerValues[field.type]) || {
      type: 'text',
    };
    const inner = Object.entries(parts).map(([key, type]) => ({ path: [...path, key], type, group }));
    return [{ path, group, ...own }, ...inner];
  }
  const given = Array.isArray(field.options) ? field.options : [];
  const options = given.flatMap((option) => {
    const { title, value = title } = typeof option === 'string' ? { title: option } : option;
    const isPlain =
      typeof value === 'string'
        ? !isTemplated(value)
        : typeof value === 'number' || typeof value === 'boolean';
    return isPlain ? [{ title, value: value as string | number | boolean }] : [];
  });
  const listed = options.length > 0 && options.length === given.length ? options : undefined;
  if (field.multiple) return [{ path, group, type: 'list', filter: 'join(", ")', options: listed }];
  return [{ path, group, type: listed ? 'choice' : 'unknown', options: listed }];
}

function valuesOfRow(bot: Bot, name: unknown, row: ValuePath): KnownValue[] {
  const file = typeof name === 'string' && findTableFile(bot, name);
  const table = file && readableTable(bot, file);
  return table ? columnValues(table, row, `A row of ${name}`) : [];
}

function valuesSetBy(bot: Bot, { kind, options }: Action): KnownValue[] {
  const whole = (name: string, type: ValueType): KnownValue => ({
    path: variable(name),
    type,
    group: VARIABLES,
  });
  const row = (name: string, table: unknown) => [
    whole(name, 'record'),
    ...valuesOfRow(bot, table, variable(name)),
  ];
  if (kind === 'form') return options.fields.flatMap((field) => valuesOfAnswer(field));
  if (kind === 'question') return valuesOfAnswer(options);
  if (kind === 'set')
    return Object.entries(options.values).map(([name, value]) => whole(name, typeOfValue(value)));
  if (kind === 'lookup')
    return options.first ? row(options.into, options.table) : [whole(options.into, 'list')];
  if (kind === 'carousel') return options.into ? row(options.into, options.table) : [];
  if (kind === 'match_record') return valuesOfRow(bot, options.table, [...variable(options.into), 'row']);
  if (kind !== 'http') return [];
  return Object.entries(options.response_fields ?? {}).flatMap(([way, type]) => {
    const path = readPath(writePath(variable(options.into)) + (way.startsWith('[') ? way : `.${way}`));
    const filter = type === 'date' || type === 'datetime' ? type : undefined;
    return path ? [{ path, type, filter, group: 'From a web service' }] : [];
  });
}

const actionsOf = cachedBy((bot: Bot): Action[] => usesOf(bot).flatMap((use) => actionAt(use) ?? []));

/** Of the values with one path, the first that has a type is kept. */
function distinct(values: KnownValue[]): KnownValue[] {
  const byPath = new Map<string, KnownValue>();
  for (const value of values) {
    const key = writePath(value.path);
    if ((byPath.get(key)?.type ?? 'unknown') === 'unknown') byPath.set(key, value);
  }
  return [...byPath.values()];
}

const variableValues = cachedBy((bot: Bot): KnownValue[] => {
  const names = variablesOf(bot);
  const set = actionsOf(bot).flatMap((action) => valuesSetBy(bot, action));
  // What a form stores says more than the empty text that a variable starts with.
  const [plain, particular] = [true, false].map((is) =>
    set.filter(({ group }) => (group === VARIABLES) === is),
  );
  const rest = names.map((name) => ({
    path: variable(name),
    type: typeOfValue(valueAt(bot.settings.vars, [name])),
    group: VARIABLES,
  }));
  return distinct([...(particular ?? []), ...(plain ?? []), ...rest]).filter(({ path }) =>
    names.includes(String(path[1])),
  );
});

/** What the items of the list at a path hold, as far as that is known. */
function valuesOfItems(bot: Bot, list: string, item: string): KnownValue[] {
  const path = readPath(list.replace(/[{}]/g, ''));
  if (!path) return [];
  const looked = actionsOf(bot).flatMap(({ kind, options }) =>
    kind === 'lookup' && writePath(variable(options.into)) === writePath(path)
      ? valuesOfRow(bot, options.table, [item])
      : [],
  );
  const fetched = variableValues(bot)
    .filter((value) => startsWith([...value.path], [...path, 0]))
    .map((value) => ({ ...value, path: [item, ...value.path.slice(path.length + 1)] }));
  return [...looked, ...fetched];
}

const argumentTypes: Record<string, ValueType> = {
  number: 'number',
  integer: 'number',
  boolean: 'yes_no',
  array: 'list',
  object: 'record',
};

/** What the loops, tables and questions round a place bring into scope, innermost first. */
function localValues(bot: Bot, { file, path }: Place): KnownValue[] {
  const raw = findYamlFile(bot, file)?.raw;
  return [...path.keys(), path.length].reverse().flatMap((depth): KnownValue[] => {
    const [holder, key, inner] = [valueAt(raw, path.slice(0, depth)), path[depth - 1], path[depth]];
    if (key === 'on_error') {
      const group = 'The failure';
      return [
        { path: ['error', 'status'], type: 'number', group },
        { path: ['error', 'message'], type: 'text', group },
      ];
    }
    if (key === 'lookup' || (key === 'carousel' && (inner === 'where' || inner === 'cards')))
      return valuesOfRow(bot, isRecord(holder) ? holder.table : holder, ['row']);
    if (!isRecord(holder)) return [];
    if (depth === 0 && file.startsWith('tools/') && isRecord(holder.parameters))
      return propertiesOf(holder.parameters as JsonObject).map(([name, { type }]) => ({
        path: ['args', name],
        type: argumentTypes[String(type)] ?? 'text',
        group: 'Arguments',
      }));
    if (inner === 'checks') return [{ path: ['output'], type: 'text', group: "The model's answer" }];
    if (inner === 'check') {
      const { type, options, multiple } = holder;
      const field = formFieldSchema.safeParse({ into: 'value', type, options, multiple }).data;
      return field && 'into' in holder ? valuesOfAnswer(field, ['value'], 'This answer') : [];
    }
    const list = key === 'each' ? holder.in : holder.each;
    return typeof list === 'string' ? valuesOfItems(bot, list, String(holder.as ?? 'item')) : [];
  });
}

const group = 'The chat';
const chatValues: KnownValue[] = [
  { path: ['text'], type: 'text', group },
  { path: ['user', 'first_name'], type: 'text', group },
  {
    path: ['channel'],
    type: 'choice',
    group,
    options: Object.entries(channelNames).map(([value, title]) => ({ title, value })),
  },
  { path: ['locale'], type: 'text', group },
  { path: ['intent'], type: 'text', group },
  { path: ['first_turn'], type: 'yes_no', group },
];

/** What can be picked at a place in the bot, most particular first. */
export function knownValues(bot: Bot, place?: Place): KnownValue[] {
  return distinct([...(place ? localValues(bot, place) : []), ...variableValues(bot), ...chatValues]);
}
