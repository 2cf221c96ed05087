import { markdownHtml } from '../text/markdown-html';
import { type ElementProps, markdownTags, readHtml, telegramTags } from '../text/read-html';

/** Named as Telegram names it. */
export interface Style {
  tag: 'b' | 'i' | 'u' | 's' | 'code' | 'pre' | 'blockquote' | 'tg-spoiler' | 'a';
  url?: string;
}

/** A stretch of text with one formatting, outermost first. Flat, so that it can be cut anywhere. */
export interface StyledText {
  text: string;
  styles: Style[];
}

interface Element {
  tag: string;
  props?: ElementProps;
  children: (Element | string)[];
}

const styleTags: Partial<Record<string, Style['tag']>> = {
  strong: 'b',
  th: 'b',
  em: 'i',
  u: 'u',
  s: 's',
  code: 'code',
  pre: 'pre',
  blockquote: 'blockquote',
  a: 'a',
};

const BLOCKS = ['p', 'pre', 'blockquote', 'ul', 'ol', 'table', 'hr'];
const separators: Partial<Record<string, string>> = { ul: '\n', ol: '\n', tbody: '\n', tr: ' | ' };
const emptyTags: Partial<Record<string, string>> = { br: '\n', hr: '———' };

/** What stands for Markdown's layout before a child: a break, a bullet, a number. */
function lead({ tag, props, children }: Element, index: number, indent: string): string {
  const isBlock = (node: Element | string | undefined) =>
    typeof node === 'object' && BLOCKS.includes(node.tag);
  const betweenBlocks =
    isBlock(children[index - 1]) || isBlock(children[index]) ? (tag === 'li' ? '\n' : '\n\n') : '';
  const bullet = tag === 'ul' ? '• ' : tag === 'ol' ? `${(props?.start ?? 1) + index}. ` : '';
  return (index > 0 ? (separators[tag] ?? betweenBlocks) : '') + (bullet && indent + bullet);
}

function flatten(node: Element | string, outer: Style[], hasLayout: boolean, indent = ''): StyledText[] {
  if (typeof node === 'string') return node ? [{ text: node, styles: outer }] : [];
  const tag = node.props?.className === 'spoiler' ? 'tg-spoiler' : styleTags[node.tag];
  // Telegram nests nothing in code, and no tag in its like.
  const isBarred = outer.some((style) => [tag, 'code', 'pre'].includes(style.tag));
  const styles = tag && !isBarred ? [...outer, { tag, url: node.props?.href }] : outer;
  const parts = node.children.flatMap((child, index) => [hasLayout ? lead(node, index, indent) : '', child]);
  const inner = node.tag === 'li' ? `${indent}   ` : indent;
  return [emptyTags[node.tag] ?? '', ...parts].flatMap((part) => flatten(part, styles, hasLayout, inner));
}

function element(tag: string, props: ElementProps | undefined, ...children: Element['children']): Element {
  return { tag, props, children: children.filter((child) => child !== '') };
}

export function readMarkup(type: 'markdown' | 'html', text: string): StyledText[] {
  return type === 'markdown'
    ? readRendered(markdownHtml(text))
    : flatten(readHtml(text, telegramTags, element), [], false);
}

/** Reads HTML that was rendered from Markdown. `writeMarks` gives the text for each spot of citations. */
export function readRendered(html: string, writeMarks?: (citations: number[]) => string): StyledText[] {
  const root = readHtml<Element>(html, markdownTags, (tag, props, ...children) =>
    props?.citations
      ? element(tag, props, writeMarks?.(props.citations) ?? '')
      : element(tag, props, ...children),
  );
  return flatten(root, [], true);
}
