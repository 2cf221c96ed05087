import { diffIndices } from 'node-diff3';
import type { ReactNode } from 'react';
import { cn } from '../../kit/ui/cn';
import { ValueView } from '../../kit/ui/value-view';

/** Longer texts would take too long to compare, and are shown unmarked. */
const MAX_WORDS = 1500;

type Side = 'was' | 'is';

const wordsIn = (text: string): string[] => text.match(/\s*[\p{L}\p{M}\p{N}]+|\s*\S|\s+/gu) ?? [];

/** One of two texts, with the words that the other lacks marked. */
export function MarkedText({ was, is, side }: { was: string; is: string; side: Side }): ReactNode {
  const words = { was: wordsIn(was), is: wordsIn(is) };
  const own = words[side];
  const hunks = words.was.length + words.is.length > MAX_WORDS ? [] : diffIndices(words.was, words.is);
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { buffer1, buffer2 } of hunks) {
    const [start, length] = side === 'was' ? buffer1 : buffer2;
    if (length === 0) continue;
    const changed = own.slice(start, start + length).join('');
    const words = changed.trimStart();
    parts.push(
      own.slice(end, start).join('') + changed.slice(0, changed.length - words.length),
      <mark
        key={start}
        className={cn(
          'rounded-sm px-px font-semibold',
          side === 'was' ? 'bg-warn-soft text-warn' : 'bg-info-soft text-info',
        )}
      >
        {words}
      </mark>,
    );
    end = start + length;
  }
  return (
    <span dir="auto" className="wrap-anywhere whitespace-pre-wrap">
      {parts}
      {own.slice(end).join('')}
    </span>
  );
}

function asText(value: unknown): string | undefined {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.join('\n');
  return typeof value === 'string' ? value : undefined;
}

/** Texts and lists of them are marked word by word; other data is shown as it is. */
export function MarkedValue({ was, is, side }: { was: unknown; is: unknown; side: Side }): ReactNode {
  const texts = { was: asText(was), is: asText(is) };
  if (!texts[side]) return <ValueView value={side === 'was' ? was : is} />;
  return <MarkedText was={texts.was ?? ''} is={texts.is ?? ''} side={side} />;
}
