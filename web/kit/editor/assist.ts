import { monaco } from './monaco';
import type { EditorProps, Model } from './types';

/** Monaco's providers are global, so these two look up the editor that is asking. */
export const assistants = new WeakMap<Model, Pick<EditorProps, 'complete' | 'hover'>>();

monaco.languages.registerCompletionItemProvider('*', {
  triggerCharacters: ['{', '.', '|', '"', '@', '<'],
  provideCompletionItems(model, position) {
    const offset = model.getOffsetAt(position);
    const wordStart = offset - model.getWordUntilPosition(position).word.length;
    const found = assistants.get(model)?.complete?.(model.getValue(), offset) ?? [];
    const suggestions = found.map(({ label, snippet, detail, kind = 'Variable', from = wordStart }) => ({
      label,
      detail,
      kind: monaco.languages.CompletionItemKind[kind],
      insertText: snippet ?? label,
      insertTextRules: snippet ? monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      range: monaco.Range.fromPositions(model.getPositionAt(from), position),
    }));
    return { suggestions };
  },
});

monaco.languages.registerHoverProvider('*', {
  provideHover(model, position) {
    const text = assistants.get(model)?.hover?.(model.getValue(), model.getOffsetAt(position));
    // Hovers are Markdown, and this is an author's text.
    const escaped = text?.replace(/[!-/:-@[-`{-~]/g, '\\$&').replaceAll('\n', '  \n');
    return escaped ? { contents: [{ value: escaped }] } : undefined;
  },
});
