import { builtInType } from '@repartee/shared/nlu/entity-types';
import { type Example, labelOf, type Mark } from '@repartee/shared/nlu/example';
import type { ReactNode } from 'react';
import { cn } from '../../kit/ui/cn';
import { type Tone, toneTints } from '../../kit/ui/styles';

const TONES: Tone[] = ['info', 'good', 'warn', 'accent'];

/** A type and role keep their colour everywhere. */
export function toneOf(mark: Pick<Mark, 'type' | 'role'>): Tone {
  if (builtInType(labelOf(mark))) return 'neutral';
  const hash = [...labelOf(mark)].reduce(
    (sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 1009,
    0,
  );
  return TONES[hash % TONES.length] ?? 'info';
}

/** A mark takes no room of its own, so that a text box can lie exactly over the text. */
export function MarkedText({ example: { text, marks } }: { example: Example }): ReactNode {
  const shown = marks.filter(
    (mark, at) => mark.start >= Math.max(0, ...marks.slice(0, at).map(({ end }) => end)),
  );
  return (
    <>
      {shown.map((mark, at) => (
        <span key={mark.start}>
          {text.slice(shown[at - 1]?.end ?? 0, mark.start)}
          <mark
            title={labelOf(mark)}
            className={cn(
              '-mx-px rounded-sm px-px py-0.5 shadow-[inset_0_-1.5px_currentColor]',
              toneTints[toneOf(mark)],
            )}
          >
            {text.slice(mark.start, mark.end)}
          </mark>
        </span>
      ))}
      {text.slice(shown.at(-1)?.end ?? 0)}
    </>
  );
}
