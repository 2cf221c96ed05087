import { readJson } from '../../json';
import { spend } from '../budget';
import { fail } from '../error';
import { slice } from '../python/access';
import { pairs, sorted } from '../python/collections';
import {
  escapeHtml,
  escapeUrl,
  integer,
  items,
  joinText,
  length,
  repeatText,
  replaceEach,
  repr,
  str,
  truthy,
} from '../python/convert';
import { percentFormat } from '../python/format';
import { dumps } from '../python/json';
import { capitalize, center, onText, replace, splitLines, strip } from '../python/strings';
import { adopt, Dict, Markup, Missing, type Native, signature, tuple, type Value } from '../python/values';

const head = (text: string, count: number): string => str(slice(text, 0, count, null));
const indentation = (width: Value): string =>
  typeof width === 'string' ? width : repeatText(' ', integer(width));

const truncate = onText(
  'length? killwords? end? leeway?',
  (text, limit = 255, cutWords = false, end = '...', leeway = 5) => {
    if (integer(limit) < length(end)) fail(`Cannot truncate to fewer than ${length(end)} characters.`);
    if (length(text) <= integer(limit) + integer(leeway ?? 5)) return text;
    const kept = head(text, integer(limit) - length(end));
    const space = truthy(cutWords) ? -1 : kept.lastIndexOf(' ');
    return (space === -1 ? kept : kept.slice(0, space)) + str(end);
  },
);

const indent = onText('width? first? blank?', (text, width = 4, first = false, blank = false) => {
  const margin = indentation(width);
  const lines = splitLines(`${text}\n`).map((line, index) =>
    (index === 0 ? truthy(first) : line !== '' || truthy(blank)) ? margin + line : line,
  );
  return joinText(lines, '\n');
});

/** Fills lines greedily, as Python's textwrap does. */
function wrap(paragraph: string, width: number, breakWords: boolean, atHyphens: boolean): string[] {
  spend(paragraph.length / 2);
  const words = paragraph.split(atHyphens ? /(\s+)|(?<=\p{L}\p{L}-)(?=\p{L}-?\p{L})/u : /(\s+)/);
  const pending = words.filter(Boolean).reverse();
  const lines: string[] = [];
  while (pending.length) {
    if (lines.length && !pending.at(-1)?.trim()) pending.pop();
    let line = '';
    while (pending.length && line.length + (pending.at(-1)?.length ?? 0) <= width) line += pending.pop();
    const next = pending.at(-1) ?? '';
    if (next.length > width && (breakWords || !line)) {
      const room = breakWords ? width - line.length : next.length;
      line += next.slice(0, room);
      pending.splice(-1, 1, ...(room < next.length ? [next.slice(room)] : []));
    }
    if (line.trimEnd()) lines.push(line.trimEnd());
  }
  return lines;
}

const wordwrap = onText(
  'width? break_long_words? wrapstring? break_on_hyphens?',
  (text, width = 79, breakWords = true, separator = null, atHyphens = true) => {
    if (integer(width) < 1) fail('The width must be at least 1.');
    const newline = str(separator ?? '\n');
    const wrapped = splitLines(text).map((line) =>
      joinText(wrap(line, integer(width), truthy(breakWords), truthy(atHyphens)), newline),
    );
    return joinText(wrapped, newline);
  },
);

const NAMED_ENTITIES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': '\u00a0',
};

const striptags = onText('', (text) => {
  const bare = replaceEach(text, /<!--[\s\S]*?(?:-->|$)|<[^<>]*>/g, () => '');
  return replaceEach(replaceEach(bare, /\s+/g, () => ' ').trim(), /&#?\w{1,8};/g, (entity) => {
    const code = Number(entity.slice(2, -1).replace(/^x/i, '0x'));
    return entity[1] === '#' && code <= 0x10ffff
      ? String.fromCodePoint(code)
      : (NAMED_ENTITIES[entity] ?? entity);
  });
});

const urlencode = signature('value', (value) => {
  if (!(value instanceof Dict) && !Array.isArray(value)) return escapeUrl(str(value)).replaceAll('%2F', '/');
  const part = (each: Value): string => escapeUrl(str(each)).replaceAll('%20', '+');
  const fields = value instanceof Dict ? pairs(value) : items(value);
  return joinText(
    fields.map((field) => joinText(items(field).map(part), '=')),
    '&',
  );
});

const xmlattr = signature('value autospace?', (value, spaced = true) => {
  const given = [...(value instanceof Dict ? value.entries : [])].filter(
    ([, item]) => item !== null && !(item instanceof Missing),
  );
  const text = joinText(
    given.map(([key, item]) => `${escapeHtml(str(key))}="${escapeHtml(str(item))}"`),
    ' ',
  );
  return truthy(spaced) && text ? ` ${text}` : text;
});

function withSortedKeys(value: Value): Value {
  spend(1);
  if (!(value instanceof Dict)) return Array.isArray(value) ? value.map(withSortedKeys) : value;
  return new Dict(
    sorted(value, (key) => key, false).map((key) => [key, withSortedKeys(value.get(key) ?? null)]),
  );
}

const escaped = signature('value', (value) =>
  value instanceof Markup ? value : new Markup(escapeHtml(str(value))),
);

export const TEXT_FILTERS: Record<string, Native> = {
  string: onText('', (text) => text),
  upper: onText('', (text) => text.toUpperCase()),
  lower: onText('', (text) => text.toLowerCase()),
  capitalize: onText('', capitalize),
  title: onText('', (text) => replaceEach(text, /[^-\s({[<]+/g, capitalize)),
  trim: onText('chars?', (text, set = null) => strip(text, set, 'both')),
  center: onText('width?', (text, width = 80) => center(text, integer(width))),
  replace: onText('old new count?', (text, old, next, count = null) =>
    replace(text, str(old), str(next), integer(count ?? -1)),
  ),
  wordcount: onText(
    '',
    (text) =>
      replaceEach(text, /[\p{L}\p{N}_]+|[^\p{L}\p{N}_]+/gu, (run) => (/^[\p{L}\p{N}_]/u.test(run) ? 'w' : ''))
        .length,
  ),
  format: ([text = '', ...args], keywords) =>
    percentFormat(str(text), keywords.size ? new Dict(keywords) : tuple(args)),
  truncate,
  indent,
  wordwrap,
  striptags,
  urlencode,
  xmlattr,
  escape: escaped,
  e: escaped,
  forceescape: onText('', (text) => new Markup(escapeHtml(text))),
  safe: onText('', (text) => new Markup(text)),
  pprint: signature('value', (value) => repr(withSortedKeys(value))),
  // These two are Nunjucks', whose JSON is compact and keeps the order of keys.
  dump: signature('value indent?', (value, width = null) => {
    if (value instanceof Missing) return '';
    const layout = width === null ? { compact: true } : { indent: indentation(width) };
    return dumps(value, { ...layout, skipsMissing: true });
  }),
  load: signature('value', (value) => {
    const data = typeof value === 'string' ? readJson(value) : undefined;
    if (typeof value === 'string' && data === undefined) fail('"load" needs text that is JSON.');
    return data === undefined ? value : adopt(data);
  }),
  tojson: signature('value indent? ensure_ascii?', (value, width = null, ascii = true) =>
    dumps(value, {
      indent: width === null ? undefined : indentation(width),
      escaped: truthy(ascii) ? /[<>&'\u007f-\uffff]/g : undefined,
      sortKeys: true,
    }),
  ),
};
