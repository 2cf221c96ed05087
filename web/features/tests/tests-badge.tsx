import type { ReactNode } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { testAddress } from '../../kit/nav/addresses/tests';
import { goTo } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { count } from '../../kit/ui/format';
import { Spinner } from '../../kit/ui/spinner';
import { useIsRunning, useResults, useTestRuns } from './results';

/** It is what keeps the tests running, on every screen. */
export function TestsBadge(): ReactNode {
  return useBotSlice((bot) => bot.yaml.test.size > 0) && <Tally />;
}

function Tally(): ReactNode {
  useTestRuns();
  const { report, failure } = useResults();
  const isRunning = useIsRunning();
  const tests = report?.tests ?? [];
  const failing = tests.filter(({ status }) => status !== 'passed');
  const tally = `${tests.length - failing.length} of ${count(tests.length, 'test passes', 'tests pass')}`;
  return (
    <Button
      variant="ghost"
      size="sm"
      className="px-1.5"
      title={failure}
      aria-busy={isRunning}
      onClick={() => goTo(failing[0] ? testAddress(failing[0].id) : 'tests')}
    >
      <Badge tone={report ? (failing.length > 0 ? 'bad' : 'good') : 'neutral'}>
        {isRunning && <Spinner />}
        {report ? tally : failure ? 'Tests not run' : 'Testing'}
      </Badge>
    </Button>
  );
}
