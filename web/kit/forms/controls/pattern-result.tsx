import { findMatches } from '@repartee/shared/bot/pattern';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge';

const MAX_SHOWN = 5;

/** What the engine's own matcher captures, under the names that templates read it by. */
function capturesOf(pattern: string, sample: string): [name: string, text: string | null][] | undefined {
  try {
    const { matches, groups } = findMatches(pattern, sample);
    return matches
      .slice(0, MAX_SHOWN)
      .flatMap((match, at): [string, string | null][] => [
        [`match[${at}]`, match],
        ...(groups[at] ?? []).map((group, index): [string, string | null] => [
          `groups[${at}][${index}]`,
          group,
        ]),
      ]);
  } catch {
    return undefined;
  }
}

export function PatternResult({ pattern, sample }: { pattern: string; sample: string }): ReactNode {
  const captures = capturesOf(pattern, sample);
  if (!captures) return <Badge tone="bad">The pattern is not valid</Badge>;
  if (captures.length === 0) return <Badge>No match</Badge>;
  return (
    <dl className="grid grid-cols-[auto_minmax(0,1fr)] items-center gap-x-2 gap-y-1">
      {captures.map(([name, text]) => (
        <div key={name} className="contents">
          <dt className="font-mono text-muted text-xs">{name}</dt>
          <dd className="flex">
            <Badge tone={text === null ? 'neutral' : 'good'}>{text ?? 'nothing'}</Badge>
          </dd>
        </div>
      ))}
    </dl>
  );
}
