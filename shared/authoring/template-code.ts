import type { Bot, NamedFile } from '../bot/bot';
import type { Path, Place } from '../bot/problem';
import { isTemplated, type Use, usesOfFile, yamlFilesOf } from '../bot/uses';
import { cachedBy } from '../cache';
import { isRecord } from '../json';
import { TemplateError } from '../templates/error';
import { type Token, Tokens } from '../templates/expression/tokens';
import { scan } from '../templates/jinja/scan';

/** A name as it stands in a template or script, with its offsets. */
export interface Word {
  name: string;
  at: number;
  end: number;
}

export type Language = 'template' | 'expression' | 'script';

/** A text of the bot that is run, not just shown. */
export interface Code {
  place: Place;
  text: string;
  language: Language;
  /** The tokens of each of its tags. A script, and a text that does not compile, have none. */
  tags: Token[][];
}

function drain(tokens: Tokens): Token[] {
  const all = [];
  while (!tokens.done) all.push(tokens.next());
  return all;
}

export function tagsOf(text: string, language: Language): Token[][] {
  try {
    if (language === 'script') return [];
    if (language === 'expression') return [drain(new Tokens(text, 0, /$/y, 'the end'))];
    return scan(text).flatMap((piece) => (piece.kind === 'text' ? [] : [drain(piece.tokens)]));
  } catch (error) {
    if (error instanceof TemplateError) return [];
    throw error;
  }
}

export function textsIn(value: unknown, path: Path): { text: string; path: Path }[] {
  if (typeof value === 'string') return [{ text: value, path }];
  if (Array.isArray(value)) return value.flatMap((item, index) => textsIn(item, [...path, index]));
  return isRecord(value) ? Object.entries(value).flatMap(([key, item]) => textsIn(item, [...path, key])) : [];
}

function languageOf({ shape: { widget } }: Use, text: string): Language | undefined {
  if (widget === 'code') return 'script';
  if (widget === 'expression' && !/^\s*\{[{%]/.test(text)) return 'expression';
  const isRendered = ['template', 'expression', 'value', 'time', 'payload', 'reference'].includes(
    widget ?? '',
  );
  return isRendered && isTemplated(text) ? 'template' : undefined;
}

export const codeOfFile = cachedBy((source: NamedFile<unknown>): Code[] =>
  usesOfFile(source).flatMap((use) => {
    const holdsTexts = use.shape.widget === 'value' || typeof use.value === 'string';
    return (holdsTexts ? textsIn(use.value, use.path) : []).flatMap(({ text, path }) => {
      const language = languageOf(use, text);
      return language
        ? [{ place: { file: source.file, path }, text, language, tags: tagsOf(text, language) }]
        : [];
    });
  }),
);

export const codeOf = cachedBy((bot: Bot): Code[] => yamlFilesOf(bot).flatMap(codeOfFile));

function wordOf({ type, text, at }: Token): Word {
  const quote = type === 'string' ? 1 : 0;
  return { name: text.slice(quote, text.length - quote), at: at + quote, end: at + text.length - quote };
}

/** Each place where `name` stands by itself, as the tokens that follow it. */
function following({ tags }: Pick<Code, 'tags'>, name: string): Token[][] {
  return tags.flatMap((tokens) =>
    tokens.flatMap((token, index) => {
      const isOwn = token.type === 'name' && token.text === name && tokens[index - 1]?.text !== '.';
      return isOwn ? [tokens.slice(index + 1, index + 6)] : [];
    }),
  );
}

/** The keys read from `owner`, as `owner.key`, `owner["key"]` or `owner.get("key")`. */
export function keysRead(code: Omit<Code, 'place'>, owner: string): Word[] {
  if (code.language === 'script') return keysInScript(code.text, owner);
  return following(code, owner).flatMap(([first, second, third, fourth]) => {
    if (first?.text === '[' && second?.type === 'string' && third?.text === ']') return [wordOf(second)];
    if (first?.text !== '.' || second?.type !== 'name') return [];
    if (third?.text !== '(') return [wordOf(second)];
    return second.text === 'get' && fourth?.type === 'string' ? [wordOf(fourth)] : [];
  });
}

function keysInScript(text: string, owner: string): Word[] {
  const access = new RegExp(
    `(?<![\\p{ID_Continue}.$])(${owner}(?:\\??\\.|\\[["']))([\\p{ID_Continue}$]+)`,
    'gu',
  );
  return [...text.matchAll(access)].map(({ index, 1: lead = '', 2: name = '' }) => ({
    name,
    at: index + lead.length,
    end: index + lead.length + name.length,
  }));
}

/** The first argument of each call of a function, where that is a plain text. */
export function firstArguments(code: Code, callee: string): Word[] {
  return following(code, callee).flatMap(([open, first, next]) =>
    open?.text === '(' && first?.type === 'string' && /^[,)]$/.test(next?.text ?? '') ? [wordOf(first)] : [],
  );
}

export function replaceWords(text: string, words: readonly Word[], name: string): string {
  return words
    .toSorted((a, b) => b.at - a.at)
    .reduce((changed, { at, end }) => changed.slice(0, at) + name + changed.slice(end), text);
}
