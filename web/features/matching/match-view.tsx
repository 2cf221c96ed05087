import type { MatchDetail } from '@repartee/shared/matching/decision';
import type { ReactNode } from 'react';
import { DecisionBadge, SideBySide } from './pair-parts';

/** In the trace: the rows that came nearest to the record that was looked up. */
export function MatchView({ data: { candidates } }: { data: MatchDetail }): ReactNode {
  if (candidates.length === 0) return <p className="text-muted">No row resembles it.</p>;
  return (
    <ol className="flex flex-col gap-3">
      {candidates.map((candidate) => (
        <li key={candidate.id} className="flex flex-col items-start gap-1">
          <DecisionBadge decision={candidate} />
          <p className="text-muted">{candidate.reasoning}</p>
          <SideBySide fields={candidate.fields.filter(({ a }) => a)} a="Asked" b={candidate.id} />
        </li>
      ))}
    </ol>
  );
}
