import { readYaml } from '@repartee/shared/bot/yaml/source';
import { markdownTokens } from '@repartee/shared/text/markdown-tokens';
import { isTag } from 'domhandler';
import { findAll, removeElement } from 'domutils';
import type { MarkedToken, Token, Tokens } from 'marked';
import { z } from 'zod';
import { type Block, cleanText } from './blocks';
import { htmlBlocks } from './html/blocks';
import { isHiddenByItself } from './html/boilerplate';
import { spellOutPictures } from './html/pictures';
import { pageBlocks } from './html/read-html';
import { tickBox } from './marks';
import { parseMarkup } from './markup-tree';
import { unwrap } from './read-text';
import type { Reading } from './reading';
import { tableBlocks } from './table-rows';

const FRONT_MATTER = /^---[ \t]*\n([\s\S]*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const frontMatterSchema = z.object({
  title: z.string().optional().catch(undefined),
  tags: z.array(z.coerce.string()).optional().catch(undefined),
});

export function readMarkdown(source: string): Reading {
  const markdown = cleanText(source);
  const [header = '', yaml = ''] = FRONT_MATTER.exec(markdown) ?? [];
  const { data } = frontMatterSchema.safeParse(readYaml(yaml).data);
  return { ...data, blocks: blocksOf(markdownTokens(data ? markdown.slice(header.length) : markdown)) };
}

function blocksOf(tokens: Token[]): Block[] {
  return (tokens as MarkedToken[]).flatMap((token): Block[] => {
    switch (token.type) {
      case 'heading':
        return [
          { type: 'heading', level: token.depth, text: inline(token.tokens, { withAddresses: false }) },
        ];
      case 'paragraph':
      case 'text':
        return [{ type: 'paragraph', text: inline(token.tokens ?? [token]) }];
      case 'code':
        return [{ type: 'code', text: token.text }];
      case 'blockquote':
        return blocksOf(token.tokens);
      case 'list':
        return token.items.flatMap((item, at) =>
          itemBlocks(item, token.ordered ? `${Number(token.start) + at}.` : '-'),
        );
      case 'table':
        return tableBlocks(
          [token.header, ...token.rows].map((row) => row.map((cell) => inline(cell.tokens))),
          token.header.some((cell) => cell.text) ? 1 : 0,
        );
      case 'html':
        return pageBlocks(parseMarkup(token.text));
      case 'def':
        // A footnote of one word reads as the definition of a link.
        return token.tag.startsWith('^') ? [{ type: 'paragraph', text: token.raw }] : [];
      default:
        return [];
    }
  });
}

function itemBlocks(item: Tokens.ListItem, marker: string): Block[] {
  const [first, ...rest] = blocksOf(item.tokens);
  if (first?.type !== 'paragraph') return first ? [first, ...rest] : [];
  const box = item.task ? tickBox(item.checked === true) : '';
  return first.text.trim() ? [{ type: 'line', text: `${marker} ${box} ${first.text}` }, ...rest] : rest;
}

/** Markdown may hold any HTML, so a line with marks in it is read as the HTML that it stands for. */
function inline(tokens: Token[], { withAddresses = true } = {}): string {
  const [only, ...others] = tokens;
  if (only?.type === 'text' && others.length === 0 && !only.raw.includes('&')) return unwrap(only.text);
  const page = parseMarkup(htmlOf(tokens, tokens.map((token) => token.raw).join('')));
  spellOutPictures(page);
  for (const hidden of findAll(isHiddenByItself, page.children)) removeElement(hidden);
  const lines = htmlBlocks(page.children, { withAddresses }).map((block) =>
    'text' in block ? block.text : '',
  );
  return unwrap(lines.join('\n'));
}

function htmlOf(tokens: Token[], paragraph: string): string {
  const parts = (tokens as MarkedToken[]).map((token, at) => {
    const inner = () => ('tokens' in token && token.tokens ? htmlOf(token.tokens, paragraph) : '');
    switch (token.type) {
      case 'br':
        return '<br>';
      case 'html':
        return isMarkup(token.raw, paragraph) ? token.raw : escaped(token.raw);
      case 'link':
        return `<a href="${escaped(token.href)}">${inner()}</a>`;
      case 'image':
        return escaped(token.text);
      case 'checkbox':
        return '';
      case 'em':
      case 'strong':
      case 'del':
        if (
          isArithmetic(tokens[at - 1]?.raw ?? '', token.text, tokens[at + 1]?.raw ?? '') &&
          !token.raw.startsWith('~~')
        )
          return escaped(token.raw);
        return token.type === 'del' ? `<del>${inner()}</del>` : inner();
      case 'text':
        return token.text
          .replaceAll('<', '&lt;')
          .replace(/&(?!#?\w+;)/g, '&amp;')
          .replaceAll('\n', '<br>');
      default:
        return 'text' in token ? escaped(token.text) : '';
    }
  });
  return parts.join('');
}

/** The marks in "20*30*40" and "3~5 or 7~9" were not meant as formatting. */
function isArithmetic(before: string, inner: string, after: string): boolean {
  return /[\w)]$/.test(before) && (/^[\w(]/.test(after) || (/\d$/.test(before) && /^\d/.test(inner)));
}

/** A tag that nothing closes, as in "type <name> here", is the author's text. */
function isMarkup(tag: string, paragraph: string): boolean {
  const [element] = parseMarkup(tag).children;
  if (!element || !isTag(element)) return true;
  return ['img', 'br', 'input'].includes(element.name) || paragraph.includes(`</${element.name}>`);
}

function escaped(text: string): string {
  return text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
