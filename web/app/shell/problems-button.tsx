import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { useVisitors } from '../../features/tests/visitors/runs';
import { ProblemList } from '../../kit/bot/problem-list';
import { useIsChecked, useProblems } from '../../kit/bot/problems';
import { closeOverlay, showOverlay, usePanels } from '../../kit/nav/panels';
import { goToPlace } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { count } from '../../kit/ui/format';
import { Popover } from '../../kit/ui/popover';

export function ProblemsButton(): ReactNode {
  const problems = useProblems();
  const isOpen = usePanels((panels) => panels.overlay === 'problems');
  const hasFaults = useVisitors(({ report }) => Boolean(report?.findings.length));
  if (!useIsChecked()) return null;
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  const trigger = (
    <Button variant="ghost" size="sm" className="gap-1.5 px-1.5">
      {errors.length > 0 && <Badge tone="bad">{count(errors.length, 'error')}</Badge>}
      {warnings.length > 0 && <Badge tone="warn">{count(warnings.length, 'warning')}</Badge>}
      {problems.length === 0 && hasFaults && <Badge>Checks pass</Badge>}
      {problems.length === 0 && !hasFaults && (
        <Badge tone="good">
          <Check aria-hidden /> No problems
        </Badge>
      )}
    </Button>
  );
  return (
    <Popover
      label="Problems"
      trigger={trigger}
      open={isOpen}
      onOpenChange={(open) => showOverlay(open ? 'problems' : undefined)}
      align="end"
      className="max-h-[70vh] w-110 p-1"
    >
      {problems.length === 0 && (
        <p className="p-3 text-muted">Every file reads well, and all that they refer to exists.</p>
      )}
      <ProblemList
        problems={[...errors, ...warnings]}
        onPick={(problem) => {
          closeOverlay();
          goToPlace(problem);
        }}
      />
    </Popover>
  );
}
