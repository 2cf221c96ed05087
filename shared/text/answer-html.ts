import type { MarkedToken, Token, Tokens } from 'marked';
import { type CitationToken, tokensHtml } from './markdown-html';
import { markdownTokens } from './markdown-tokens';
import type { Span } from './span';

/** A model's Markdown as safe HTML, with an empty `sup` after the words of each citation. */
export function answerHtml(text: string, citations: readonly Span[] = []): string {
  const tokens = markdownTokens(text, { breaks: true }).map(keepingWords);
  return tokensHtml(citations.length > 0 ? withCitations(tokens, text, citations) : tokens);
}

/** Markdown would hide a line such as `[Note]: closed`, as it defines a link. */
function keepingWords(token: Token): Token {
  const text = token.raw.trim();
  return token.type === 'def' ? { type: 'paragraph', raw: text, text, tokens: [textToken(text)] } : token;
}

const textToken = (text: string): Tokens.Text => ({ type: 'text', raw: text, text });

// Tokens have no offsets, and lose their indentation and a table's escapes. Their words are still in the source in
// order, so each is looked up from where the one before it ended.
const WORD = /[^\s|]+/g;

/** Adds the spots after parsing, as a mark written into the source could change what it means. */
function withCitations(tokens: Token[], source: string, citations: readonly Span[]): Token[] {
  const spots: { from: number; token: CitationToken }[] = [];
  let cursor = 0;

  function pass(word: string): number {
    const found = source.indexOf(word, cursor);
    if (found < 0) return cursor;
    cursor = found + word.length;
    return found;
  }

  /** A spot for the citations whose last words start at `from` or later. */
  function spot(from: number): CitationToken {
    const token: CitationToken = { type: 'citation', raw: '', citations: [] };
    spots.push({ from, token });
    return token;
  }

  function inText(text: string): Token[] {
    const pieces: Token[] = [];
    let taken = 0;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const start = pass(word);
      const within = citations
        .map(({ end }) => end)
        .filter((end) => end > start && end < start + word.length);
      let from = start;
      for (const end of [...within.sort((a, b) => a - b), start + word.length]) {
        pieces.push(textToken(text.slice(taken, index + end - start)), spot(from));
        [taken, from] = [index + end - start, end];
      }
    }
    return taken < text.length ? [...pieces, textToken(text.slice(taken))] : pieces;
  }

  const inCells = (cells: Tokens.TableCell[]) =>
    cells.map((cell) => ({ ...cell, tokens: inAll(cell.tokens) }));
  const inAll = (all: Token[]): Token[] => (all as MarkedToken[]).flatMap(inOne);

  function inOne(token: MarkedToken): Token | Token[] {
    switch (token.type) {
      case 'list':
        return { ...token, items: inAll(token.items) };
      case 'table':
        return { ...token, header: inCells(token.header), rows: token.rows.map(inCells) };
      case 'text':
        return token.tokens ? { ...token, tokens: inAll(token.tokens) } : inText(token.text);
      case 'paragraph':
      case 'heading':
      case 'blockquote':
      case 'list_item':
        return { ...token, tokens: inAll(token.tokens) };
      case 'strong':
      case 'em':
      case 'del': {
        const inner = inAll(token.tokens);
        const last = inner.at(-1)?.type === 'citation' ? inner.splice(-1) : [];
        return [{ ...token, tokens: inner }, ...last];
      }
      default: {
        // A mark follows a link or code, and never stands inside it.
        const [first] = (token.raw.match(WORD) ?? []).map(pass);
        return first === undefined || token.type === 'br' || token.type === 'hr'
          ? token
          : [token, spot(first)];
      }
    }
  }

  const marked = inAll(tokens);
  for (const [place, { end }] of citations.entries())
    (spots.findLast(({ from }) => from < end) ?? spots[0])?.token.citations.push(place);
  return marked;
}
