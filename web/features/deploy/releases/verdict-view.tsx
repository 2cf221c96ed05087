import type { ReleaseChecks } from '@repartee/shared/releases/release';
import type { ReactNode } from 'react';
import { ProblemList } from '../../../kit/bot/problem-list';
import { closeOverlay } from '../../../kit/nav/panels';
import { goToPlace } from '../../../kit/nav/places';
import { Badge } from '../../../kit/ui/badge';
import { count } from '../../../kit/ui/format';
import { Disclosure } from '../../../kit/ui/layout';
import { Spinner } from '../../../kit/ui/spinner';

export function VerdictBadges({
  verdict,
  isTesting,
}: {
  verdict: ReleaseChecks;
  isTesting?: boolean;
}): ReactNode {
  const { problems, tests } = verdict;
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const total = tests.passed + tests.failed.length;
  return (
    <>
      <Badge tone={errors > 0 ? 'bad' : 'good'}>{errors > 0 ? count(errors, 'error') : 'No errors'}</Badge>
      {problems.length > errors && <Badge tone="warn">{count(problems.length - errors, 'warning')}</Badge>}
      {isTesting ? (
        <Badge>
          <Spinner /> Testing
        </Badge>
      ) : (
        <Badge tone={tests.failed.length > 0 ? 'bad' : total > 0 ? 'good' : 'neutral'}>
          {total > 0 ? `${tests.passed} of ${count(total, 'test')} passed` : 'No tests'}
        </Badge>
      )}
    </>
  );
}

/** Lists what failed, with the warnings folded away. */
export function Findings({ verdict: { problems, tests } }: { verdict: ReleaseChecks }): ReactNode {
  const failures = [
    ...problems.filter(({ severity }) => severity === 'error'),
    ...tests.failed.map(({ name, message, ...place }) => ({
      severity: 'error' as const,
      code: 'test_failed',
      message: `${name}: ${message}`,
      ...place,
    })),
  ];
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  const list = (listed: ReleaseChecks['problems']) => (
    <div className="max-h-48 overflow-y-auto rounded-xl border bg-surface p-1">
      <ProblemList
        problems={listed}
        onPick={(problem) => {
          closeOverlay();
          goToPlace(problem);
        }}
      />
    </div>
  );
  return (
    <>
      {failures.length > 0 && list(failures)}
      {warnings.length > 0 && <Disclosure summary="Warnings">{list(warnings)}</Disclosure>}
    </>
  );
}
