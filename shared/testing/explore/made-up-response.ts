import type { Bot } from '../../bot/bot';
import { readPath } from '../../bot/conditions/rules';
import type { Path } from '../../bot/problem';
import type { ResponseFields } from '../../bot/schema/model-fields';
import { DEFAULT_NOW } from '../../bot/schema/test-file';
import { splitCode } from '../../bot/translation/variables';
import { actionAt, usesOf } from '../../bot/uses';
import { cachedBy } from '../../cache';
import { isRecord, type Json, ownValue } from '../../json';

const now = new Date(DEFAULT_NOW).toISOString();
const samples: Record<string, Json> = {
  text: 'sample',
  number: 2,
  yes_no: true,
  date: now.slice(0, 10),
  datetime: now,
  list: [],
};

function withValue(holder: Json | undefined, [key, ...rest]: Path, value: Json): Json {
  if (key === undefined) return holder ?? value;
  if (typeof key === 'number') return [withValue(Array.isArray(holder) ? holder[0] : undefined, rest, value)];
  const record = isRecord(holder) ? holder : {};
  return { ...record, [key]: withValue(ownValue(record, key), rest, value) };
}

function responseWith(fields: ResponseFields): Json {
  return Object.entries(fields).reduce<Json>((response, [way, type]) => {
    const path = readPath(`response${way.startsWith('[') ? '' : '.'}${way}`);
    return path ? withValue(response, path.slice(1), samples[type] ?? null) : response;
  }, {});
}

/** Each web call, with the fixed parts of its address. The most particular address comes first. */
const callsOf = cachedBy((bot: Bot) =>
  usesOf(bot)
    .flatMap((use) => {
      const action = actionAt(use);
      if (action?.kind !== 'http') return [];
      const { url, response_fields = {} } = action.options;
      return { parts: splitCode(url.trim()).filter((_, at) => at % 2 === 0), fields: response_fields };
    })
    .sort((a, b) => b.parts.join('').length - a.parts.join('').length),
);

/** An answer with the fields that test requests found at this address, and with made-up values. */
export function madeUpResponse(bot: Bot, url: string): Json {
  const fitting = callsOf(bot).filter(({ parts }) =>
    parts.every((part) => url.includes(part) || url.includes(encodeURI(part))),
  );
  const same = fitting.filter(({ parts }) => parts.join('') === fitting[0]?.parts.join(''));
  return responseWith(Object.assign({}, ...same.map(({ fields }) => fields)));
}
