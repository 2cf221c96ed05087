import { cellText } from '@repartee/shared/files/table';
import type { JsonObject } from '@repartee/shared/json';
import type { Verdict } from '@repartee/shared/testing/assertions/check';
import { expectedIn } from '@repartee/shared/testing/prompt-eval/expected';
import { valueIn } from '@repartee/shared/testing/prompt-eval/row';
import { answersOf, type Cell, type CheckedAnswer } from '@repartee/shared/testing/prompt-eval/run';
import { answerHtml } from '@repartee/shared/text/answer-html';
import { useMutation } from '@tanstack/react-query';
import { RotateCw, ThumbsDown, ThumbsUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { richText } from '../../../kit/chat/rich-text';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Section } from '../../../kit/ui/layout';
import { formatCost, formatMs } from '../../../kit/ui/model-figures';
import { Notice } from '../../../kit/ui/notice';
import type { Tone } from '../../../kit/ui/styles';
import { MessageList } from '../preview/message-list';
import { isData, ToolCalls } from './run-cell';
import { type CellPlace, rerunCell, reviewCell } from './run-store';

const VERDICTS: Record<Verdict, { tone: Tone; label: string }> = {
  pass: { tone: 'good', label: 'passes' },
  fail: { tone: 'bad', label: 'fails' },
  unchecked: { tone: 'warn', label: 'could not be checked' },
};

const REVIEWS = [
  { review: 'pass', label: 'Right', icon: ThumbsUp },
  { review: 'fail', label: 'Wrong', icon: ThumbsDown },
] as const;

function AnswerDetails({ title, answer }: { title: string; answer: CheckedAnswer }): ReactNode {
  const { output, error, results, skipped = [], citations = [], ms, cost, cached } = answer;
  const documents = new Set(citations.flatMap(({ sources }) => sources.map(({ document }) => document)));
  const facts = [
    ms !== undefined && formatMs(ms),
    cost != null && formatCost(cost),
    cached && 'from the cache',
    documents.size > 0 && `cites ${[...documents].join(', ')}`,
  ];
  if (output === undefined && error === undefined) return null;
  return (
    <Section title={title}>
      <div className="flex flex-col gap-1.5">
        {error && <Notice tone="bad">{error}</Notice>}
        <ToolCalls cell={answer} />
        <div dir="auto" className="wrap-anywhere whitespace-pre-wrap">
          {output && !isData(output) ? richText(answerHtml(output)) : output}
        </div>
        <p className="text-muted text-sm">{facts.filter(Boolean).join(' · ')}</p>
        <ul className="flex flex-col gap-1.5 empty:hidden">
          {[...results.entries()].map(([position, { verdict, reason, score }]) => (
            <li key={position} className="flex items-baseline gap-2">
              <Badge tone={VERDICTS[verdict].tone}>{VERDICTS[verdict].label}</Badge>
              <span className="wrap-anywhere whitespace-pre-wrap">{reason}</span>
              {score !== undefined && (
                <span className="ml-auto text-muted text-sm tabular-nums">{score.toFixed(2)}</span>
              )}
            </li>
          ))}
          {[...new Set(skipped)].map((check) => (
            <li key={check} className="flex items-baseline gap-2">
              <Badge tone="warn">skipped</Badge>
              <span className="wrap-anywhere">{check} has nothing to look for in this row</span>
            </li>
          ))}
        </ul>
      </div>
    </Section>
  );
}

function CellActions({ place, cell }: { place: CellPlace; cell: Cell }): ReactNode {
  const rerunning = useMutation({ mutationFn: () => rerunCell(place) });
  const reviewing = useMutation({ mutationFn: (review: Cell['review']) => reviewCell(place, review) });
  return (
    <>
      <span className="text-muted">Your verdict</span>
      {REVIEWS.map(({ review, label, icon }) => (
        <Button
          key={review}
          needs="editor"
          icon={icon}
          variant={cell.review === review ? 'primary' : undefined}
          aria-pressed={cell.review === review}
          disabled={rerunning.isPending}
          onClick={() => reviewing.mutate(cell.review === review ? undefined : review)}
        >
          {label}
        </Button>
      ))}
      <Button
        needs="editor"
        icon={RotateCw}
        className="ml-auto"
        busy={rerunning.isPending}
        onClick={() => rerunning.mutate()}
      >
        Run this cell again
      </Button>
    </>
  );
}

interface CellDialogProps {
  title: string;
  cell: Cell;
  row: JsonObject;
  /** Left out for a cell that cannot be changed: one of an earlier run, or of a run under way. */
  place?: CellPlace;
  onClose(): void;
}

export function CellDialog({ title, cell, row, place, onClose }: CellDialogProps): ReactNode {
  const [question, expected] = [cellText(valueIn(row, 'question')), expectedIn(row)];
  return (
    <Dialog
      size="lg"
      title={title}
      description={question}
      onClose={onClose}
      footer={place && <CellActions {...{ place, cell }} />}
    >
      {expected && (
        <Section title="Expected">
          <p dir="auto" className="wrap-anywhere whitespace-pre-wrap">
            {expected}
          </p>
        </Section>
      )}
      {[...answersOf(cell).entries()].map(([position, answer]) => (
        <AnswerDetails
          key={position}
          title={cell.repeats ? `Answer ${position + 1}` : 'Answer'}
          answer={answer}
        />
      ))}
      <Section title="Rendered prompt">
        <MessageList messages={cell.messages} />
      </Section>
    </Dialog>
  );
}
