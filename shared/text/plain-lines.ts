import { markdownHtml } from './markdown-html';
import { markdownTags, readHtml } from './read-html';
import { oneLine } from './wording';

const LINES = new Set(['p', 'li', 'tr', 'pre', 'br', 'hr']);

/** The words of Markdown with no markup: a line for each paragraph, heading, list item and table row. */
export function plainLines(markdown: string): string[] {
  // A line break in the source is only a wrap, so another character parts the lines.
  const text = readHtml<string>(markdownHtml(markdown), markdownTags, (tag, _, ...children) => {
    const inner = children.filter(Boolean).join(tag === 'tr' ? ' · ' : '');
    return LINES.has(tag) ? `\f${inner}\f` : inner;
  });
  return text.split('\f').flatMap((line) => oneLine(line) || []);
}
