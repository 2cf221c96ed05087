import type { Score } from '@repartee/shared/testing/prompt-eval/scores';
import type { ReactNode } from 'react';
import { Badge } from '../../../kit/ui/badge';

/** "37 of 40 pass", or nothing when no answer has a verdict. */
export function ScoreBadge({
  score: { pass, fail, unchecked },
  title,
}: {
  score: Pick<Score, 'pass' | 'fail' | 'unchecked'>;
  title?: string;
}): ReactNode {
  const all = pass + fail + unchecked;
  if (pass + fail === 0) return null;
  return (
    <Badge title={title} tone={fail === 0 || pass >= all * 0.9 ? 'good' : pass >= all / 2 ? 'warn' : 'bad'}>
      {pass} of {all} pass
    </Badge>
  );
}
