import { tallyOf } from '@repartee/shared/testing/tally';
import type { ReactNode } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { goTo } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { useCoverageOverlay } from './canvas-coverage';
import { useResults } from './results';

export function CoverageButton(): ReactNode {
  const hasTests = useBotSlice((bot) => bot.yaml.test.size > 0);
  const isOn = useCoverageOverlay((overlay) => overlay.isOn) && hasTests;
  const report = useResults((results) => results.report);
  const blocks = isOn && report && tallyOf(report.coverage, 'block');
  return (
    <Button
      aria-pressed={isOn}
      onClick={() => (hasTests ? useCoverageOverlay.setState({ isOn: !isOn }) : goTo('tests'))}
    >
      Coverage
      {blocks && (
        <span className="font-normal text-sm tabular-nums">
          {blocks.covered} of {blocks.total} blocks
        </span>
      )}
    </Button>
  );
}
