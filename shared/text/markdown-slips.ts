import type { Lexer, Token, Tokens } from 'marked';

// Where CommonMark's rules go against what people and models mean.

type InlineRule = (this: { lexer: Lexer }, source: string, before: Token[]) => Tokens.Generic | undefined;

const CJK = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff01-\uff65]/u;
const PUNCTUATION_AT_AN_END = /^[\p{P}\p{S}]|[\p{P}\p{S}]$/u;
const EMPHASIS = /^(\*\*|\*|~~)(?!\s)((?:[^*~`\\\n]|~(?!~)|\\.|`[^`\n]*`){1,500})(?<!\s)\1(?![*~])/;
const types = { '**': 'strong', '*': 'em', '~~': 'del' };

const lastCharacter = (before: Token[]) => before.at(-1)?.raw.slice(-1) ?? '';

/** A tilde in `3~5 days` is a range, and strikes nothing out. */
const plainTilde: InlineRule = (source, before) => {
  if (!/^~(?!~)/.test(source)) return undefined;
  const isStrike =
    !/[\p{L}\p{N}%]/u.test(lastCharacter(before)) &&
    /^~(?!\s)[^~]+(?<!\s)~(?![\p{L}\p{N}\p{Sc}~])/u.test(source);
  return isStrike ? undefined : { type: 'text', raw: '~', text: '~' };
};

/** A star in `2*3*4` multiplies. Taken for emphasis, it would leave 234. */
const timesSign: InlineRule = (source, before) =>
  /^\*[\d(]/.test(source) && /[\d)]/.test(lastCharacter(before))
    ? { type: 'text', raw: '*', text: '*' }
    : undefined;

/** Marks beside punctuation need a space on their other side, which Chinese, Japanese and Korean do not write. */
const unspacedEmphasis: InlineRule = function (source, before) {
  const [raw, mark, text] = EMPHASIS.exec(source) ?? [];
  if (!raw || !text || !PUNCTUATION_AT_AN_END.test(text)) return undefined;
  const edges = lastCharacter(before) + text.slice(0, 1) + text.slice(-1) + source.charAt(raw.length);
  if (!CJK.test(edges) && !(mark === '**' && text.endsWith(':'))) return undefined;
  return { type: types[mark as keyof typeof types], raw, text, tokens: this.lexer.inlineTokens(text) };
};

export const inlineRules = [plainTilde, timesSign, unspacedEmphasis];
