import type { Fix, Problem } from '@repartee/shared/bot/problem';
import { Check, CircleAlert, TriangleAlert, Wrench } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useIsChecked, useProblems } from '../../kit/bot/problems';
import { editFile } from '../../kit/bot/store';
import { goToPlace } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { count } from '../../kit/ui/format';
import { Popover } from '../../kit/ui/popover';
import { closeOverlay, showOverlay, useFrame } from './frame';

const MAX_LISTED = 200;

export function ProblemsButton(): ReactNode {
  const problems = useProblems();
  const isOpen = useFrame((frame) => frame.overlay === 'problems');
  if (!useIsChecked()) return null;
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  const trigger = (
    <Button variant="ghost" size="sm" className="gap-1.5 px-1.5">
      {errors.length > 0 && <Badge tone="bad">{count(errors.length, 'error')}</Badge>}
      {warnings.length > 0 && <Badge tone="warn">{count(warnings.length, 'warning')}</Badge>}
      {problems.length === 0 && (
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

function FixButton({ fix: { label, file, edit } }: { fix: Fix }): ReactNode {
  const apply = async () => {
    const { editBotFile } = await import('@repartee/shared/authoring/edit/file');
    editFile(label, file, (text) => editBotFile(file, text, [edit]));
  };
  // A second click, before the bot is checked again, would make the edit twice.
  const [isApplied, setApplied] = useState(false);
  return (
    <Button
      needs="editor"
      size="sm"
      icon={Wrench}
      className="mb-1.5 ml-8.5"
      disabled={isApplied}
      onClick={() => {
        setApplied(true);
        void apply();
      }}
    >
      {label}
    </Button>
  );
}

export function ProblemList({
  problems,
  onPick,
}: {
  problems: Problem[];
  onPick(problem: Problem): void;
}): ReactNode {
  const rows = new Map(
    problems
      .slice(0, MAX_LISTED)
      .map((problem) => [`${problem.file}:${problem.line}:${problem.message}`, problem]),
  );
  return (
    <ul>
      {[...rows].map(([key, problem]) => (
        <li key={key}>
          <button
            type="button"
            onClick={() => onPick(problem)}
            className="flex w-full gap-2 rounded-lg px-2.5 py-1.5 text-left -outline-offset-2 hover:bg-subtle"
          >
            {problem.severity === 'error' ? (
              <CircleAlert role="img" aria-label="Error" className="mt-0.5 text-bad" />
            ) : (
              <TriangleAlert role="img" aria-label="Warning" className="mt-0.5 text-warn" />
            )}
            <span className="wrap-anywhere min-w-0">
              {problem.message}
              <span className="block text-muted text-sm">
                {problem.file}, line {problem.line}
              </span>
            </span>
          </button>
          {problem.fix && <FixButton fix={problem.fix} />}
        </li>
      ))}
      {problems.length > MAX_LISTED && (
        <li className="px-2.5 py-1.5 text-muted">And {problems.length - MAX_LISTED} more.</li>
      )}
    </ul>
  );
}
