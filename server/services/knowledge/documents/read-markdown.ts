import { readYaml } from '@repartee/shared/bot/yaml/source';
import { markdownTokens } from '@repartee/shared/text/markdown-tokens';
import { isTag } from 'domhandler';
import { textContent } from 'domutils';
import type { MarkedToken, Token, Tokens } from 'marked';
import { z } from 'zod';
import type { Block } from './blocks';
import { htmlBlocks } from './html/blocks';
import { contentOf } from './html/boilerplate';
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
  const markdown = source.replace(/\r\n?/g, '\n');
  const [header = '', yaml = ''] = FRONT_MATTER.exec(markdown) ?? [];
  const { data } = frontMatterSchema.safeParse(readYaml(yaml).data);
  return { ...data, blocks: blocksOf(markdownTokens(data ? markdown.slice(header.length) : markdown)) };
}

function blocksOf(tokens: Token[]): Block[] {
  return (tokens as MarkedToken[]).flatMap((token): Block[] => {
    switch (token.type) {
      case 'heading':
        return [{ type: 'heading', level: token.depth, text: inline(token.tokens) }];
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
        return htmlBlocks(contentOf(parseMarkup(token.text)).children);
      default:
        return [];
    }
  });
}

function itemBlocks(item: Tokens.ListItem, marker: string): Block[] {
  const [first, ...rest] = blocksOf(item.tokens);
  if (first?.type !== 'paragraph') return first ? [first, ...rest] : [];
  return [{ type: 'line', text: `${marker} ${first.text}` }, ...rest];
}

function inline(tokens: Token[]): string {
  const source = tokens.map((token) => token.raw).join('');
  const parts = (tokens as MarkedToken[]).map((token) => {
    switch (token.type) {
      case 'br':
        return '\n';
      case 'html':
        return /^<br\W/i.test(token.raw) ? '\n' : isMarkup(token.raw, source) ? '' : token.raw;
      case 'link':
        return linkText(inline(token.tokens), token.href);
      case 'text':
        return token.text.replace(/&#?\w+;/g, (entity) => textContent(parseMarkup(entity)));
      default:
        return 'tokens' in token && token.tokens ? inline(token.tokens) : 'text' in token ? token.text : '';
    }
  });
  return unwrap(parts.join(''));
}

/** A tag that nothing closes, as in "type <name> here", is the author's text. */
function isMarkup(tag: string, paragraph: string): boolean {
  const [element] = parseMarkup(tag).children;
  return !element || !isTag(element) || element.name === 'img' || paragraph.includes(`</${element.name}>`);
}

/** An answer that says "book here" is of no use without the address. */
function linkText(text: string, address: string): string {
  return text && /^https?:/.test(address) && !address.includes(text) ? `${text} (${address})` : text;
}
