import type { Syntax } from '@repartee/shared/templates/template';
import type { Monaco } from '../../../kit/editor/types';

type Tokenizer = Record<string, unknown[]>;

const markup = [
  [/<\/?[A-Za-z_][\w:.-]*(?:\s[^<>{}$]*)?>/, 'tag'],
  [/^ {0,3}#{1,6} [^{$<]*/, 'strong'],
];

const expression = [
  [/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/, 'string'],
  [
    /\b(?:if|elif|else|for|in|not|and|or|is|set|include|import|from|extends|block|macro|call|filter|with|end\w+|[Tt]rue|[Ff]alse|[Nn]one)\b/,
    'keyword',
  ],
  [/[A-Za-z_]\w*/, 'variable'],
  [/\d+(?:\.\d+)?/, 'number'],
  [/\{/, 'keyword', '@nested'],
  [/./, 'keyword'],
];

const until = (end: RegExp, token: string): unknown[] => [
  [end, token, '@pop'],
  [/./, token],
];

const TOKENIZERS: Record<Syntax, Tokenizer> = {
  jinja: {
    body: [
      [/\{%-?\s*raw\s*-?%\}/, 'keyword', '@raw'],
      [/\{#/, 'comment', '@comment'],
      [/\{[{%]/, 'keyword', '@code'],
      ...markup,
    ],
    raw: [[/\{%-?\s*endraw\s*-?%\}/, 'keyword', '@pop']],
    comment: until(/#\}/, 'comment'),
    code: [[/[}%]\}/, 'keyword', '@pop'], ...expression],
  },
  braces: {
    body: [
      [/\{\{|\}\}/, 'delimiter'],
      [/(\{include +)([^{}]*)(\})/, ['keyword', 'string', 'keyword']],
      [/(\{(?:if|switch|case) +!?)(\w*)(\})/, ['keyword', 'attribute', 'keyword']],
      [/\{[^{}]*\}/, 'variable'],
      ...markup,
    ],
  },
  mako: {
    body: [
      [/^\s*##.*/, 'comment'],
      [/^\s*%(?!%).*/, 'keyword'],
      [/<%doc>/, 'comment', '@comment'],
      [/<\/?%[^>]*>?/, 'keyword'],
      [/\$\{/, 'keyword', '@nested'],
      ...markup,
    ],
    comment: until(/<\/%doc>/, 'comment'),
  },
};

const COMMON: Tokenizer = {
  // Only the first line can open front matter.
  start: [
    [/^---$/, { token: 'delimiter', switchTo: '@header' }],
    [/./, { token: '@rematch', switchTo: '@body' }],
  ],
  header: [
    [/^---$/, { token: 'delimiter', switchTo: '@body' }],
    [/^\s*[\w.-]+(?=\s*[:=])/, 'attribute'],
    [/./, 'comment'],
  ],
  nested: [[/\}/, 'keyword', '@pop'], ...expression],
};

export function languageOf(syntax: Syntax): string {
  return `prompt-${syntax}`;
}

export function registerLanguages({ languages }: Monaco): void {
  for (const [syntax, own] of Object.entries(TOKENIZERS)) {
    const id = languageOf(syntax as Syntax);
    const tokenizer = { ...COMMON, ...own } as Extract<
      Parameters<typeof languages.setMonarchTokensProvider>[1],
      { tokenizer: unknown }
    >['tokenizer'];
    languages.register({ id });
    languages.setMonarchTokensProvider(id, { defaultToken: '', start: 'start', tokenizer });
  }
  languages.setLanguageConfiguration(languageOf('jinja'), { comments: { blockComment: ['{#', '#}'] } });
  languages.setLanguageConfiguration(languageOf('mako'), { comments: { lineComment: '##' } });
}
