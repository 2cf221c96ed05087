import { cellText } from '@repartee/shared/files/table';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import {
  answersOf,
  type CalledTool,
  type Cell,
  checkedVerdict,
  faultsOf,
} from '@repartee/shared/testing/prompt-eval/run';
import { plainLines } from '@repartee/shared/text/plain-lines';
import { UserRound } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { count } from '../../../kit/ui/format';

const linesOf = (cell: Cell | null): string[] =>
  cell?.messages.flatMap(({ content }) => content.split('\n')) ?? [];

/** With no answer to show, the lines of the rendered prompt that some other column lacks. */
function ownLines(cell: Cell, row: (Cell | null)[]): string {
  const others = row.filter((other) => other && other !== cell).map((other) => new Set(linesOf(other)));
  return linesOf(cell)
    .filter((line) => others.length === 0 || others.some((lines) => !lines.has(line)))
    .join('\n')
    .trim();
}

export const isData = (output: string): boolean => /^\s*(\{|\[\s*["{[])/.test(output);

/** An answer's words in one run, so that many rows fit. */
export function gistOf(output: string): string {
  return isData(output) ? output : plainLines(output).join(' ');
}

export function Skipped({ cell: { skipped } }: { cell: Cell }): ReactNode {
  return (
    skipped && (
      <Badge tone="warn" title={`Nothing to look for in this row: ${skipped.join(', ')}`}>
        {count(skipped.length, 'check')} skipped
      </Badge>
    )
  );
}

function Outcome({ cell }: { cell: Cell }): ReactNode {
  const [answers, faults] = [answersOf(cell), faultsOf(cell)];
  const passes = answers.filter((answer) => checkedVerdict(answer) === 'pass').length;
  if (cell.review)
    return (
      <Badge tone={cell.review === 'pass' ? 'good' : 'bad'}>
        <UserRound aria-hidden />
        marked {cell.review === 'pass' ? 'right' : 'wrong'}
      </Badge>
    );
  if (passes === answers.length)
    return <Badge tone="good">{cell.repeats ? `passes ${passes} of ${passes} times` : 'passes'}</Badge>;
  return (
    <>
      {cell.repeats && faults.length > 0 && (
        <Badge tone={passes > 0 ? 'warn' : 'bad'}>
          passes {passes} of {answers.length} times
        </Badge>
      )}
      {faults.map(({ name, verdict, reason }) => (
        <Badge key={reason} tone={verdict === 'fail' ? 'bad' : 'warn'} title={reason}>
          <span className="truncate">{verdict === 'fail' ? reason : `${name} could not be checked`}</span>
        </Badge>
      ))}
    </>
  );
}

const TOOL_NOTES: Record<CalledTool['outcome'], string> = {
  done: '',
  failed: ' (failed)',
  declined: ' (declined)',
  waiting: ' (asks the visitor first)',
  not_sent: ' (not sent, as it has effects)',
};

export function ToolCalls({ cell: { tools = [] } }: { cell: Pick<Cell, 'tools'> }): ReactNode {
  return [...tools.entries()].map(([position, { name, arguments: given, outcome }]) => {
    const values = (isJsonObject(given) ? Object.values(given) : [given]).map(cellText).join(', ');
    return (
      <span key={position} title={cellText(given)} className="wrap-anywhere line-clamp-2 text-muted text-sm">
        › {name}
        {values && ` “${values}”`}
        {TOOL_NOTES[outcome]}
      </span>
    );
  });
}

export function RunCell({
  cell,
  row,
  onOpen,
}: {
  cell: Cell;
  row: (Cell | null)[];
  onOpen(): void;
}): ReactNode {
  const prompt = cell.output === undefined && cell.error === undefined ? ownLines(cell, row) : undefined;
  const gist = useMemo(() => gistOf(cell.output ?? ''), [cell.output]);
  return (
    <button type="button" onClick={onOpen} className="flex w-full flex-col gap-1 rounded text-left">
      {prompt === undefined ? (
        <span dir="auto" className="wrap-anywhere line-clamp-2">
          {cell.output === '' ? <i className="text-muted">No text</i> : gist}
        </span>
      ) : (
        <span className="wrap-anywhere line-clamp-4 whitespace-pre-wrap font-mono text-muted text-sm">
          {prompt || 'No line of its own.'}
        </span>
      )}
      <span className="flex w-full flex-wrap gap-1">
        <Outcome cell={cell} />
        <Skipped cell={cell} />
      </span>
    </button>
  );
}
