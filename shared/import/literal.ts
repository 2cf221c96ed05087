import { isRecord } from '../json';

/** A text as a string inside an expression. A condition with a template's marks in it would be read as one. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/\{(?=[{%#])/g, '\\x7b');
}

/** A template that prints this text as it is, even with an expression put straight after it. */
export function literal(text: string): string {
  return text.replace(/\{+[{%#]|\{$/g, (marks) => `{{ "${marks}" }}`);
}

/** Any data, with each of its texts as `literal` gives it. */
export function literalData(data: unknown): unknown {
  return mapTexts(data, literal);
}

export function mapTexts(data: unknown, change: (text: string) => unknown): unknown {
  if (Array.isArray(data)) return data.map((item) => mapTexts(item, change));
  if (!isRecord(data)) return typeof data === 'string' ? change(data) : data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, mapTexts(value, change)]));
}

/** A template from a text with another product's placeholders. One that `translate` does not know stays as text. */
export function template(
  text: string,
  placeholders: RegExp,
  translate: (found: RegExpExecArray) => string | undefined,
  plain: (text: string) => string = literal,
): string {
  let written = '';
  let from = 0;
  for (const found of text.matchAll(placeholders)) {
    const expression = translate(found);
    if (expression === undefined) continue;
    written += `${plain(text.slice(from, found.index))}{{ ${expression} }}`;
    from = found.index + found[0].length;
  }
  return written + plain(text.slice(from));
}

/** A text that Markdown shows as it is. Pass the result through `literal`. */
export function plainInMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>~|&]|^[#+-](?= )/gm, '\\$&').replace(/^(\d+)([.)] )/gm, '$1\\$2');
}
