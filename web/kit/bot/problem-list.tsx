import { applyFix } from '@repartee/shared/authoring/edit/fix';
import type { Fix, Problem } from '@repartee/shared/bot/problem';
import { CircleAlert, TriangleAlert, Wrench } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button';
import { edit, getBot } from './store';

const MAX_LISTED = 200;

function FixButton({ fix }: { fix: Fix }): ReactNode {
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
        edit(fix.label, () => applyFix(getBot(), fix));
      }}
    >
      {fix.label}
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
