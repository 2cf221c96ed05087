import { getDefaults, Lexer, type Token, type TokensList } from 'marked';
import { inlineRules } from './markdown-slips';

/** Each mark that opens makes the lexer search the rest of its paragraph. */
const MOST_MARKS = 1000;
const MAX_DEPTH = 16;

/** What is past a limit stays plain text, so no word is lost. */
class GuardedLexer extends Lexer {
  #depth = 0;

  override blockTokens(source: string, tokens: Token[] = [], clipped?: boolean): TokensList {
    return this.#nested(source, tokens, () => super.blockTokens(source, tokens, clipped)) as TokensList;
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    const isCrowded = source.length > MOST_MARKS && (source.match(/[*_~[]/g)?.length ?? 0) > MOST_MARKS;
    return isCrowded
      ? asText(source, tokens)
      : this.#nested(source, tokens, () => super.inlineTokens(source, tokens));
  }

  #nested(source: string, tokens: Token[], read: () => Token[]): Token[] {
    if (this.#depth >= MAX_DEPTH) return asText(source, tokens);
    this.#depth++;
    const found = read();
    this.#depth--;
    return found;
  }
}

function asText(source: string, tokens: Token[]): Token[] {
  tokens.push({ type: 'text', raw: source, text: source });
  return tokens;
}

/** With `breaks`, each line end within a paragraph is a line break. */
export function markdownTokens(markdown: string, { breaks = false } = {}): Token[] {
  const extensions = { inline: inlineRules, renderers: {}, childTokens: {} };
  return new GuardedLexer({ ...getDefaults(), extensions, breaks }).lex(markdown);
}
