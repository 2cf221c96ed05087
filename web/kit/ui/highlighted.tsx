import { matchesIn } from '@repartee/shared/inbox/search';
import type { ReactNode } from 'react';

/** A text with the search's terms marked. */
export function Highlighted({ text, terms }: { text: string; terms: readonly string[] }): ReactNode {
  const spans = matchesIn(text, terms);
  const parts = spans.flatMap(({ start, end }, index) => [
    text.slice(spans[index - 1]?.end ?? 0, start),
    <mark key={start} className="rounded-sm bg-warn-soft font-medium text-ink">
      {text.slice(start, end)}
    </mark>,
  ]);
  return [...parts, text.slice(spans.at(-1)?.end ?? 0)];
}
