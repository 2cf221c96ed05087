import type { ReactNode } from 'react';
import { type Language, piecesOf } from './completion';

/** Colour only: any other change of style would move the text from under the caret that is drawn over it. */
export function Highlighted({ text, language }: { text: string; language: Language }): ReactNode {
  const code = language === 'template' ? 'rounded-sm bg-accent-soft text-accent-ink' : 'text-accent-ink';
  return piecesOf(text, language).map((piece) => (
    <span key={piece.start} className={piece.isCode ? code : undefined}>
      {piece.text}
    </span>
  ));
}
