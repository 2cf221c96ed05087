import { monaco } from './monaco';

/** Monaco takes only hex colours, so each token is resolved for the theme in force. */
function token(name: string): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.color = `var(--color-${name})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels
    .slice(0, 3)
    .map((channel) => Number(channel).toString(16).padStart(2, '0'))
    .join('')}`;
}

/** The colour of each kind of token that a language may give. */
const syntax = {
  '': 'ink',
  comment: 'muted',
  delimiter: 'muted',
  operators: 'muted',
  keyword: 'accent-ink',
  variable: 'accent-ink',
  type: 'accent-ink',
  tag: 'info',
  attribute: 'info',
  number: 'warn',
  regexp: 'warn',
  string: 'good',
  'string.yaml': 'ink',
  invalid: 'bad',
};

const bracketColours = ['foreground1', 'foreground2', 'foreground3', 'unexpectedBracket.foreground'];

export function applyEditorTheme(theme: 'light' | 'dark'): void {
  const [bad, good, accent] = [token('bad'), token('good'), token('accent')];
  monaco.editor.defineTheme('studio', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      ...Object.entries(syntax).map(([kind, colour]) => ({ token: kind, foreground: token(colour) })),
      { token: 'strong', fontStyle: 'bold' },
      { token: 'emphasis', fontStyle: 'italic' },
    ],
    colors: {
      focusBorder: token('accent-ink'),
      'editor.background': token('surface'),
      'editor.foreground': token('ink'),
      'editor.placeholder.foreground': token('muted'),
      'editor.lineHighlightBackground': token('canvas'),
      'editor.lineHighlightBorder': token('canvas'),
      'editor.selectionBackground': `${accent}40`,
      'editor.inactiveSelectionBackground': `${accent}20`,
      'editorLineNumber.foreground': token('muted'),
      'editorLineNumber.dimmedForeground': token('muted'),
      'editorLineNumber.activeForeground': token('ink'),
      'editorIndentGuide.background1': token('line'),
      'editorIndentGuide.activeBackground1': token('line-strong'),
      ...Object.fromEntries(bracketColours.map((name) => [`editorBracketHighlight.${name}`, token('muted')])),
      'editorError.foreground': bad,
      'editorWarning.foreground': token('warn'),
      'editorWidget.background': token('raised'),
      'editorWidget.border': token('line-strong'),
      'editorSuggestWidget.selectedBackground': token('accent-soft'),
      'editorSuggestWidget.selectedForeground': token('ink'),
      'editorSuggestWidget.selectedIconForeground': token('ink'),
      'editorSuggestWidget.highlightForeground': token('accent-ink'),
      'editorSuggestWidget.focusHighlightForeground': token('accent-ink'),
      'scrollbar.shadow': '#00000000',
      'diffEditor.border': token('line'),
      'diffEditor.diagonalFill': token('line'),
      'diffEditor.insertedLineBackground': `${good}14`,
      'diffEditor.removedLineBackground': `${bad}12`,
      'diffEditor.insertedTextBackground': `${good}1c`,
      'diffEditor.removedTextBackground': `${bad}1c`,
    },
  });
  monaco.editor.setTheme('studio');
}
