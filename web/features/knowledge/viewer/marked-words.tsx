import { fold } from '@repartee/shared/text/fold';
import type { ReactNode } from 'react';

export const markStyle = 'rounded-xs bg-warn-soft py-0.5 text-ink shadow-[0_1.5px_0_var(--color-warn)]';

/** A text in which the words that were searched for stand out. */
export function MarkedWords({ text, words }: { text: string; words: string }): ReactNode {
  const wanted = fold(words).split(/\s+/).filter(Boolean);
  if (wanted.length === 0) return text;
  return [...text.matchAll(/\S+|\s+/g)].map(({ 0: piece, index }) =>
    wanted.some((word) => fold(piece).includes(word)) ? (
      <mark key={index} className={markStyle}>
        {piece}
      </mark>
    ) : (
      piece
    ),
  );
}
