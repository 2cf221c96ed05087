import type { TraceDetail, TraceStep } from '@repartee/shared/dialogue/trace';
import { answerStatusOf } from '@repartee/shared/dialogue/trace-facts';
import { ownValue } from '@repartee/shared/json';
import { type ComponentType, createElement, type ReactNode, Suspense, useState } from 'react';
import { goToPlace } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { cn } from '../../kit/ui/cn';
import { ErrorBoundary } from '../../kit/ui/error-boundary';
import { Spinner } from '../../kit/ui/spinner';
import { statusLabels } from '../knowledge/search/answer-status';
import { detailViews } from './detail-views';

const INDENT = 10;
const MAX_DEPTH = 5;
/** A loop may leave thousands of lines. */
const FIRST_LINES = 150;

function bringIntoView(element: HTMLElement | null): void {
  element?.parentElement?.scrollIntoView({ block: 'nearest' });
}

export function TraceSteps({ steps }: { steps: TraceStep[] }): ReactNode {
  const [limit, setLimit] = useState(FIRST_LINES);
  return (
    <section
      ref={bringIntoView}
      aria-label="Why this reply"
      className="mt-1 rounded-xl border p-1.5 shadow-card"
    >
      <h3 className="px-1.5 py-1 font-semibold">Why this reply</h3>
      {createElement('ol', null, ...steps.slice(0, limit).map((step) => createElement(Step, { step })))}
      {steps.length > limit && (
        <button
          type="button"
          onClick={() => setLimit(steps.length)}
          className="h-6 px-1.5 text-accent-ink hover:underline"
        >
          Show {steps.length - limit} more lines
        </button>
      )}
    </section>
  );
}

const dots = { matched: 'bg-good', passed: 'border-2 border-good', missed: 'border border-control' };

function Step({ step }: { step: TraceStep }): ReactNode {
  const { kind, label, outcome, depth, place, detail } = step;
  const note = ownValue(statusLabels, answerStatusOf(step) ?? '') ?? step.note;
  const Line = place ? 'button' : 'div';
  return (
    <li style={{ paddingLeft: Math.min(Math.max(depth - 1, 0), MAX_DEPTH) * INDENT }}>
      <Line
        {...(place && { type: 'button', onClick: () => goToPlace(place) })}
        title={note}
        className={cn(
          'flex min-h-6 w-full items-center gap-1.5 rounded-md px-1.5 text-left -outline-offset-2',
          place && 'hover:bg-subtle',
          kind === 'error' && 'text-bad',
        )}
      >
        {outcome && <span className={cn('size-2 shrink-0 rounded-full', dots[outcome])} />}
        <span
          className={cn(
            'max-w-[65%] shrink-0 truncate',
            outcome === 'missed' || kind === 'understanding'
              ? 'text-muted'
              : kind === 'context' && 'font-semibold',
            !outcome && depth > 0 && 'pl-3.5',
          )}
        >
          {label}
        </span>
        <span className="flex-1 truncate text-right text-muted">{note}</span>
        {outcome === 'matched' && <Badge tone="good">matched</Badge>}
        {outcome === 'passed' && <Badge>went on</Badge>}
      </Line>
      {detail && (
        <div className="min-w-0 pr-1.5 pb-1.5 pl-5 empty:hidden">
          <ErrorBoundary>
            <Suspense fallback={<Spinner />}>
              <Detail {...detail} />
            </Suspense>
          </ErrorBoundary>
        </div>
      )}
    </li>
  );
}

function Detail({ type, data }: TraceDetail): ReactNode {
  const View = detailViews[type] as ComponentType<{ data: typeof data }>;
  return <View data={data} />;
}
