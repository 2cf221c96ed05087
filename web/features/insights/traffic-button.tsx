import type { ReactNode } from 'react';
import { Button } from '../../kit/ui/button';
import { periodNamed } from './periods';
import { showTraffic, useTraffic } from './traffic';
import { TrafficBar } from './traffic-bar';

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
      {period && <TrafficBar period={period} />}
    </>
  );
}
