import { markdownHtml } from '@repartee/shared/text/markdown-html';
import { markdownTags, readHtml, telegramTags } from '@repartee/shared/text/read-html';
import { createElement, type ReactElement, type ReactNode } from 'react';

export function Markdown({ text }: { text: string }): ReactNode {
  return readHtml<ReactElement>(markdownHtml(text), markdownTags, createElement);
}

export function TelegramHtml({ text }: { text: string }): ReactNode {
  return readHtml<ReactElement>(text, telegramTags, createElement);
}
