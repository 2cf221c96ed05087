import { summaryOf, type VisitorReport, visitorCount } from '@repartee/shared/testing/explore/report';
import type { ReactNode } from 'react';
import { goTo } from '../../../kit/nav/places';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import type { Tone } from '../../../kit/ui/styles';
import { useAreVisitorsDue, useVisitorRuns, useVisitors } from './runs';

/** It is green only when everything was tried. */
export function toneOf({ findings, gaps }: VisitorReport): Tone {
  return findings.length > 0 ? 'bad' : gaps.length > 0 ? 'neutral' : 'good';
}

function inBrief(report: VisitorReport): string {
  const { findings, gaps } = report;
  if (findings.length > 0) return `Difficult visitors found ${count(findings.length, 'fault')}`;
  const got = `${count(visitorCount(report), 'difficult visitor')} got through`;
  return gaps.length > 0 ? `${count(gaps.length, 'part')} not tried` : got;
}

export function VisitorsVerdict(): ReactNode {
  const { report, failure } = useVisitors();
  const isDue = useAreVisitorsDue();
  // Faults stand until a run clears them, but good news of an earlier draft says nothing of this one.
  const shown = isDue && !report?.findings.length ? undefined : report;
  return (
    <Badge tone={shown ? toneOf(shown) : 'neutral'}>
      {shown ? inBrief(shown) : failure && !isDue ? 'Not tried' : 'Trying difficult visitors'}
    </Badge>
  );
}

/** It is what keeps the visitors coming, on every screen. */
export function VisitorsBadge(): ReactNode {
  useVisitorRuns();
  const { report, failure } = useVisitors();
  const isDue = useAreVisitorsDue();
  return (
    <Button
      variant="ghost"
      size="sm"
      className="px-1.5"
      title={isDue ? undefined : (failure ?? (report && summaryOf(report)))}
      aria-busy={isDue}
      onClick={() => goTo('tests/explore')}
    >
      <VisitorsVerdict />
    </Button>
  );
}
