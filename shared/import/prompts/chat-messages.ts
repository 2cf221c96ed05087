import { fieldsOf, itemsOf, textOf } from '../untyped';
import { roleMark, withSections } from './roles';

/** A list of `{ role, content }` as a prompt's body. `convert` makes a template of each text. */
export function chatBody(
  messages: unknown[],
  convert: (text: string) => string,
  lose: (what: string) => void,
): string {
  const marked = messages.map(fieldsOf).map(({ role, content, parts, tool_calls: calls }, at) => {
    if (calls) lose(`The tool calls of message ${at + 1} are left out.`);
    const texts = itemsOf(content ?? parts).flatMap((part) => {
      const text = typeof part === 'object' ? fieldsOf(part).text : part;
      if (text === undefined) lose(`A part of message ${at + 1} is left out, as a prompt holds only text.`);
      return text === undefined ? [] : textOf(text);
    });
    return roleMark(textOf(role), lose) + convert(texts.join('\n'));
  });
  return withSections(marked.join('\n'), 'user');
}
