import { templateError } from '../../templates/text';

const CODE = /(\{\{[\s\S]*?\}\}|\{%[\s\S]*?%\}|\{#[\s\S]*?#\}|\{count\})/;
const PRINTED = /^\{\{[-+(\s]*([\p{L}_][\p{L}\p{N}_.]*)(?:[([]\s*["']([^"']*))?/u;

/** A text cut at its template code: words at the even positions, and code at the odd ones. */
export function splitCode(text: string): string[] {
  return text.split(CODE);
}

/** Whether there is anything to translate: letters outside the code, or a default such as `or "there"` in it. */
export function hasWords(text: string): boolean {
  return splitCode(text).some((part, at) =>
    (at % 2 ? /(\bor|\bif|\belse|\{\{)\s*["']\p{L}/u : /\p{L}/u).test(part),
  );
}

/** What a piece of code prints. Filters and conditions are left out, since a language may need its own. */
function printedBy(code: string): string | undefined {
  return code === '{count}' ? code : PRINTED.exec(code)?.slice(1).join(' ');
}

/** The pieces of the source whose value the translation no longer prints. */
export function lostCode(source: string, translation: string): string[] {
  const codeOf = (text: string) => splitCode(text).filter((_, at) => at % 2);
  const kept = new Set(codeOf(translation).map(printedBy)).add(undefined);
  return [...new Set(codeOf(source).filter((code) => !kept.has(printedBy(code))))];
}

/** Why a translation cannot be sent in place of its source. */
export function translationFault(source: string, translation: string): string | undefined {
  const error = templateError(translation);
  if (error) return `Its code is not valid: ${error.message}`;
  const lost = lostCode(source, translation);
  return lost.length > 0 ? `It lacks ${lost.join(' and ')}.` : undefined;
}
