import type { Verdict } from '@repartee/shared/testing/assertions/check';
import { type Cell, verdictOf } from '@repartee/shared/testing/prompt-eval/run';
import type { ReactNode } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { Dialog } from '../../../kit/ui/dialog';
import { Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import type { Tone } from '../../../kit/ui/styles';
import { MessageList } from '../preview/message-list';

const VERDICTS: Record<Verdict, { tone: Tone; label: string }> = {
  pass: { tone: 'good', label: 'passes' },
  fail: { tone: 'bad', label: 'fails' },
  unchecked: { tone: 'warn', label: 'could not be checked' },
};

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

function Outcome({ cell }: { cell: Cell }): ReactNode {
  const { error, results } = cell;
  const faults =
    error === undefined
      ? results.filter(({ verdict }) => verdict !== 'pass')
      : [{ name: 'error', verdict: 'fail' as const, reason: error }];
  if (verdictOf(cell) === 'pass')
    return (
      <Badge tone="good">
        {results.length} of {results.length} {results.length === 1 ? 'check' : 'checks'}
      </Badge>
    );
  return [...faults.entries()].map(([position, { name, verdict, reason }]) => (
    <Badge key={position} tone={VERDICTS[verdict].tone} title={reason}>
      <span className="truncate">{verdict === 'fail' ? reason : `${name} could not be checked`}</span>
    </Badge>
  ));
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
  return (
    <button type="button" onClick={onOpen} className="flex w-full flex-col gap-1 rounded text-left">
      {prompt === undefined ? (
        <span className="wrap-anywhere line-clamp-5 whitespace-pre-wrap">
          {cell.output === '' ? <i className="text-muted">No text</i> : cell.output}
        </span>
      ) : (
        <span className="wrap-anywhere line-clamp-5 whitespace-pre-wrap font-mono text-muted text-sm">
          {prompt || 'No line of its own.'}
        </span>
      )}
      <span className="flex w-full flex-wrap gap-1">
        <Outcome cell={cell} />
      </span>
    </button>
  );
}

export function CellDialog({
  title,
  cell,
  onClose,
}: {
  title: string;
  cell: Cell;
  onClose(): void;
}): ReactNode {
  return (
    <Dialog size="lg" title={title} onClose={onClose}>
      {cell.error && <Notice tone="bad">{cell.error}</Notice>}
      {cell.output !== undefined && (
        <Section title="Answer">
          <p className="wrap-anywhere whitespace-pre-wrap">{cell.output}</p>
        </Section>
      )}
      {cell.results.length > 0 && (
        <Section title="Checks">
          <ul className="flex flex-col gap-1.5">
            {[...cell.results.entries()].map(([position, { verdict, reason, score }]) => (
              <li key={position} className="flex items-baseline gap-2">
                <Badge tone={VERDICTS[verdict].tone}>{VERDICTS[verdict].label}</Badge>
                <span className="wrap-anywhere whitespace-pre-wrap">{reason}</span>
                {score !== undefined && (
                  <span className="ml-auto text-muted text-sm tabular-nums">{score.toFixed(2)}</span>
                )}
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Section title="Rendered prompt">
        <MessageList messages={cell.messages} />
      </Section>
    </Dialog>
  );
}
