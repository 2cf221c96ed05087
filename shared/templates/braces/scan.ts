import type { ErrorCode } from '../../error-codes';
import { syntaxError } from '../error';
import { matchAt } from '../expression/tokens';

export const RESERVED_WORDS: ReadonlySet<string> = new Set(['if', 'else', 'end', 'switch', 'case', 'flags']);

export interface Tag {
  kind: 'text' | 'variable' | 'include' | 'if' | 'unless' | 'switch' | 'case' | 'else' | 'end';
  /** The text itself, or the name that the tag holds. */
  value: string;
  at: number;
  end: number;
}

export type Refuse = (code: ErrorCode, message: string) => never;

export function checkIdentifier(name: string, refuse: Refuse): string {
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    refuse('E_INVALID_IDENTIFIER', `"${name}" is not a name. Use letters, digits and _, and no digit first.`);
  }
  if (RESERVED_WORDS.has(name))
    refuse('E_RESERVED_IDENTIFIER', `"${name}" is a reserved word. Choose another name.`);
  return name;
}

const LITERAL_HINT = 'For a brace that is text, write {{ or }}.';

function readTag(inner: string, refuse: Refuse): [Tag['kind'], string] {
  const bad = (message: string): never => refuse('E_BAD_TAG', message);
  if (/^\d*$/.test(inner)) bad(`{${inner}} has no name. Name it, or set "legacy: true" for the older style.`);
  if (inner !== inner.trim()) bad(`No space may touch the braces of {${inner}}. ${LITERAL_HINT}`);
  const [, keyword, rest = ''] =
    /^(if|switch|case)(?: (.*))?$/is.exec(inner) ?? /^(else|end)$/i.exec(inner) ?? [];
  if (keyword === undefined)
    return [
      'variable',
      checkIdentifier(inner, (code, message) => refuse(code, `${message} ${LITERAL_HINT}`)),
    ];
  if (keyword === 'else' || keyword === 'end') return [keyword, ''];
  if (keyword !== 'if' && keyword !== 'switch' && keyword !== 'case') {
    return bad(`Keywords are lowercase: write "${keyword.toLowerCase()}" in {${inner}}.`);
  }
  const name = rest.replace(/^ +/, '');
  if (!name) bad(`{${keyword}} needs a ${keyword === 'case' ? 'value' : 'flag'} after it.`);
  if (!name.startsWith('!') || keyword === 'switch') return [keyword, checkIdentifier(name, refuse)];
  if (keyword === 'case') bad('A {case} cannot be negated. Use {else}.');
  if (!/^!\S/.test(rest)) bad('Negation is written {if !flag}, with exactly one space, before the "!".');
  return ['unless', checkIdentifier(name.slice(1), refuse)];
}

const PIECE = /[^{}]+|\{\{|\}\}|\}|\{([^{}\n]*)\}/y;

/** In the older style there are no keywords: every tag but an include is a field, which the parser reads. */
export function scan(source: string, legacy: boolean): Tag[] {
  const tags: Tag[] = [];
  for (let at = 0; at < source.length; ) {
    const refuse: Refuse = (code, message) => {
      throw syntaxError(source, at, message, code);
    };
    const [piece = '', inner] =
      matchAt(PIECE, source, at) ?? refuse('E_BAD_TAG', `A { is not closed on its line. ${LITERAL_HINT}`);
    const end = at + piece.length;
    const last = tags.at(-1);
    if (inner === undefined) {
      const text = piece === '{{' || piece === '}}' ? piece.charAt(0) : piece;
      if (last?.kind === 'text') Object.assign(last, { value: last.value + text, end });
      else tags.push({ kind: 'text', value: text, at, end });
    } else {
      const included = /^include +(\S+)$/.exec(inner)?.[1];
      const [kind, value] = included
        ? (['include', included] as const)
        : legacy
          ? (['variable', inner] as const)
          : readTag(inner, refuse);
      tags.push({ kind, value, at, end });
    }
    at = end;
  }
  return tags;
}
