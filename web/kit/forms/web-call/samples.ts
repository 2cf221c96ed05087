import type { KnownValue, ValueType } from '@repartee/shared/authoring/names/column-values';
import { knownValues } from '@repartee/shared/authoring/names/known-values';
import { codeOf } from '@repartee/shared/authoring/template-code';
import type { Bot } from '@repartee/shared/bot/bot';
import { pathsIn, type ValuePath, writePath } from '@repartee/shared/bot/conditions/rules';
import { answeredVariables } from '@repartee/shared/bot/named-forms';
import { startsWith, valueAt } from '@repartee/shared/bot/path';
import type { Place } from '@repartee/shared/bot/problem';
import { webCallAt } from '@repartee/shared/bot/web-calls';
import { cellText } from '@repartee/shared/files/table';
import { type Json, type JsonObject, readJson } from '@repartee/shared/json';

const REQUEST_KEYS = ['url', 'body', 'query', 'headers'];
/** What an empty chat has no useful value for. A loop's item is not listed, and is known by having a key. */
const FROM_THE_VISITOR = ['text', 'payload', 'intent'];

/** The values that the request at a place reads. */
export function valuesRead(bot: Bot, place: Place): KnownValue[] {
  const { answers } = webCallAt(bot, place) ?? {};
  const sent = answers ? answeredVariables(bot, place, answers).map((name): ValuePath => ['vars', name]) : [];
  const depth = place.path.length > 0 ? place.path.length + 1 : 0;
  const read = codeOf(bot)
    .filter(
      ({ place: { file, path } }) =>
        file === place.file &&
        startsWith(path, place.path) &&
        REQUEST_KEYS.includes(String(path[depth] ?? 'url')),
    )
    .flatMap(({ tags }) => tags.flatMap(pathsIn))
    .filter((path) => path.length > 1 || FROM_THE_VISITOR.includes(String(path[0])));
  const known = new Map(knownValues(bot, place).map((value) => [writePath(value.path), value]));
  const paths = new Map([...sent, ...read].map((path) => [writePath(path), path]));
  return [...paths].map(([key, path]) => known.get(key) ?? { path, type: 'unknown', group: '' });
}

/** What a value starts as: its default in the bot's settings, or one that suits its type. */
export function sampleText(bot: Bot, { path, type, options }: KnownValue): string {
  const day = new Date(Date.now() + 86_400_000).toLocaleDateString('sv');
  const usual: Partial<Record<ValueType, string>> = {
    number: '2',
    yes_no: 'true',
    date: day,
    time: '19:30',
    datetime: `${day}T19:30`,
    list: '[]',
    record: '{}',
  };
  const name = String(path.at(-1));
  const text = /mail/i.test(name) ? 'test@example.com' : /phone/i.test(name) ? '+15555550100' : 'test';
  const given = valueAt({ vars: bot.settings.vars }, [...path]) as Json | undefined;
  return cellText(given) || (usual[type] ?? cellText(options?.[0]?.value ?? text));
}

/** The samples as the nested data that templates read. */
export function samplesFrom(typed: [KnownValue, string][]): JsonObject {
  const samples: JsonObject = Object.create(null);
  for (const [{ path, type }, text] of typed.toSorted(([a], [b]) => a.path.length - b.path.length)) {
    let holder: object = samples;
    for (const [at, key] of path.entries()) {
      const isText = type === 'text' || type === 'date' || type === 'time' || type === 'datetime';
      const inner = valueAt(holder, [key]);
      const made = typeof inner === 'object' && inner ? inner : typeof path[at + 1] === 'number' ? [] : {};
      const value = at < path.length - 1 ? made : isText ? text : (readJson(text) ?? text);
      Object.defineProperty(holder, key, { value, enumerable: true, configurable: true });
      holder = made;
    }
  }
  return samples;
}
