export type Language = 'template' | 'expression' | 'plain';

export interface Suggestion {
  name: string;
  hint?: string;
  /** The filter that prints it readably. */
  filter?: string;
  /** Few authors need it, so it waits behind `MORE` until a letter is typed. */
  isRare?: boolean;
}

/** A text cut into prose and code, for highlighting. An open `{{` is code to the end. */
export function piecesOf(
  text: string,
  language: Language,
): { start: number; text: string; isCode: boolean }[] {
  if (language !== 'template') return [{ start: 0, text, isCode: language === 'expression' }];
  let start = 0;
  return text
    .split(/(\{\{.*?(?:\}\}|$)|\{%.*?(?:%\}|$)|\{#.*?(?:#\}|$))/s)
    .map((piece, index) => {
      start += piece.length;
      return { start: start - piece.length, text: piece, isCode: index % 2 === 1 };
    })
    .filter((piece) => piece.text !== '');
}

export interface Completion {
  /** The word at the caret, which a suggestion replaces. */
  from: number;
  to: number;
  /** The part of the name that is before the caret. */
  prefix: string;
  wants: 'name' | 'filter';
  /** Nothing but the opening braces comes before it. */
  isFirst: boolean;
  /** The closing characters that must be added after the name. */
  closing: string;
}

/** What could be completed at the caret: nothing in prose or in a quoted string. */
export function completionAt(text: string, caret: number, language: Language): Completion | undefined {
  if (language === 'plain') return undefined;
  const [before, after] = [text.slice(0, caret), text.slice(caret)];
  const opening = Math.max(before.lastIndexOf('{{'), before.lastIndexOf('{%'));
  const code = language === 'expression' ? before : before.slice(opening + 2);
  if (language === 'template' && (opening < 0 || /[}%]\}|\}$/.test(code))) return undefined;
  if (/["']/.test(code.replace(/"[^"]*"|'[^']*'/g, ''))) return undefined;
  const prefix = /[\p{L}\p{N}_.]*$/u.exec(code)?.[0] ?? '';
  const lead = code.slice(0, code.length - prefix.length).trim();
  const isOpen = language === 'template' && before[opening + 1] === '{' && !/^[^{]*\}\}/.test(after);
  return {
    from: caret - prefix.length,
    to: caret + (/^[\p{L}\p{N}_.]*/u.exec(isOpen ? '' : after)?.[0].length ?? 0),
    prefix,
    wants: lead.endsWith('|') ? 'filter' : 'name',
    isFirst: lead === '',
    closing: isOpen ? ' }}' : '',
  };
}

const MAX_SUGGESTIONS = 40;

export const MORE: Suggestion = { name: 'More…', hint: 'Built-in values' };

/** Those that start with the prefix, then those with a later part that does. */
export function suggestionsFor({ prefix }: Completion, known: readonly Suggestion[]): Suggestion[] {
  if (prefix === '' && known.some(({ isRare }) => isRare))
    return [...known.filter(({ isRare }) => !isRare).slice(0, MAX_SUGGESTIONS), MORE];
  const wanted = prefix.toLowerCase();
  if (known.some(({ name }) => name === prefix)) return [];
  const starting = known.filter(({ name }) => name.toLowerCase().startsWith(wanted));
  const inner = known.filter(
    ({ name }) =>
      wanted !== '' &&
      /[."]/.test(name) &&
      name
        .toLowerCase()
        .split(/[."]/)
        .slice(1)
        .some((part) => part.startsWith(wanted)),
  );
  return [...new Set([...starting, ...inner])].slice(0, MAX_SUGGESTIONS);
}

export function complete(
  text: string,
  { from, to, closing, isFirst }: Completion,
  { name, filter }: Suggestion,
  isProse = false,
): { text: string; caret: number } {
  const before = text.slice(0, from);
  // Only a sentence needs the readable form. A value that stands alone is data, as in a web call.
  const isInSentence = isFirst && closing !== '' && (isProse || /\s\{\{\s*$/.test(before));
  const written = filter && isInSentence ? `${name} | ${filter}` : name;
  const head = `${before}${/(\{\{|\{%|\|)$/.test(before) ? ' ' : ''}${written}`;
  return { text: head + closing + text.slice(to), caret: head.length + closing.length };
}
