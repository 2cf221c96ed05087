import { markdownHtml } from '@repartee/shared/text/markdown-html';
import { markdownTags, readHtml, telegramTags } from '@repartee/shared/text/read-html';
import { createElement, type ReactElement, type ReactNode } from 'react';

/** Draws HTML that was rendered from Markdown. `marks` draws the citations at these places in the reply's list, and `draw` each piece of text. */
export function richText(
  html: string,
  marks?: (places: number[]) => ReactNode,
  draw?: (text: string) => ReactNode,
): ReactNode {
  const drawn = (child: ReactNode) => (draw && typeof child === 'string' ? draw(child) : child);
  return readHtml<ReactNode>(html, markdownTags, (tag, props, ...children) =>
    props?.citations ? marks?.(props.citations) : createElement(tag, props, ...children.map(drawn)),
  );
}

export function Markdown({ text }: { text: string }): ReactNode {
  return richText(markdownHtml(text));
}

export function TelegramHtml({ text }: { text: string }): ReactNode {
  return readHtml<ReactElement>(text, telegramTags, createElement);
}
