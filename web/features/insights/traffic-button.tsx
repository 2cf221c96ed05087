import { lazy, type ReactNode, Suspense } from 'react';
import { Button } from '../../kit/ui/button';
import { periodNamed } from './periods';
import { showTraffic, useTraffic } from './traffic';

const TrafficBar = lazy(async () => ({ default: (await import('./traffic-bar')).TrafficBar }));

export function TrafficButton(): ReactNode {
  const period = useTraffic((state) => state.period);
  return (
    <>
      <Button
        aria-pressed={period !== undefined}
        onClick={() => showTraffic(period ? undefined : periodNamed(null))}
      >
        Traffic
      </Button>
      <Suspense>{period && <TrafficBar period={period} />}</Suspense>
    </>
  );
}
