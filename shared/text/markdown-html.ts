import type { MarkedToken, Token, Tokens } from 'marked';
import { decodeEntities, escapeHtml } from './entities';
import { markdownTokens } from './markdown-tokens';
import { safeLink } from './safe-url';

/** The spot at which cited words end. `citations` are places in the reply's list, and may be none. */
export interface CitationToken {
  type: 'citation';
  raw: '';
  citations: number[];
}

const plainTags: Record<string, string> = {
  paragraph: 'p',
  strong: 'strong',
  em: 'em',
  del: 's',
  blockquote: 'blockquote',
  list_item: 'li',
};

const element = (tag: string, html: string, attributes = '') => `<${tag}${attributes}>${html}</${tag}>`;

function link(url: string, html: string): string {
  const href = safeLink(url);
  return href ? element('a', html, ` href="${escapeHtml(href)}"`) : html;
}

function row(cells: Tokens.TableCell[]): string {
  return element(
    'tr',
    cells.map((cell) => element(cell.header ? 'th' : 'td', tokensHtml(cell.tokens))).join(''),
  );
}

function one(token: MarkedToken | CitationToken): string {
  switch (token.type) {
    case 'citation':
      return token.citations.length > 0
        ? element('sup', '', ` data-citations="${token.citations.join(' ')}"`)
        : '';
    case 'space':
    case 'def':
      return '';
    case 'text':
      return token.tokens ? tokensHtml(token.tokens) : escapeHtml(decodeEntities(token.text));
    case 'escape':
      return escapeHtml(token.text);
    case 'br':
    case 'hr':
      return `<${token.type}>`;
    case 'codespan':
      return element('code', escapeHtml(token.text));
    case 'code':
      return element('pre', escapeHtml(token.text));
    case 'heading':
      return element('p', element('strong', tokensHtml(token.tokens)));
    case 'link':
      return link(token.href, tokensHtml(token.tokens));
    // Loading a picture that a model or a document names would tell its host what was said.
    case 'image':
      return link(token.href, escapeHtml(token.text || token.href));
    case 'list':
      return token.ordered
        ? element('ol', tokensHtml(token.items), ` start="${token.start}"`)
        : element('ul', tokensHtml(token.items));
    case 'table':
      return element('table', element('tbody', [token.header, ...token.rows].map(row).join('')));
    default: {
      const tag = plainTags[token.type];
      return tag && 'tokens' in token ? element(tag, tokensHtml(token.tokens)) : escapeHtml(token.raw);
    }
  }
}

export function tokensHtml(tokens: Token[] = []): string {
  return (tokens as MarkedToken[]).map(one).join('');
}

/** Markdown as HTML that can run nothing and load nothing. HTML in the source stays text. */
export function markdownHtml(text: string): string {
  return tokensHtml(markdownTokens(text));
}
