import type { ReactNode } from 'react';
import { piecesOf } from '../drawing/text';

/** A text with a chip for each variable in it. */
export function Chips({ text }: { text: string }): ReactNode {
  return piecesOf(text).map((piece, index) =>
    piece.code ? (
      <span
        key={index}
        title={piece.code}
        className="mx-px inline-block max-w-full truncate rounded-[5px] bg-accent-soft px-1 align-top font-semibold text-accent-ink text-sm"
      >
        {piece.text}
      </span>
    ) : (
      piece.text
    ),
  );
}
