import type { EvaluatedQuestion } from '@repartee/shared/retrieval/evaluate/evaluate';
import { figuresOf } from '@repartee/shared/retrieval/evaluate/figures';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { query } from '../../../kit/nav/urls';
import { Badge } from '../../../kit/ui/badge';
import { cn } from '../../../kit/ui/cn';
import { Figure, Figures } from '../../../kit/ui/figure';
import { PanelBody } from '../../../kit/ui/layout';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { Table } from '../../../kit/ui/table';
import { Checkbox } from '../../../kit/ui/toggles';
import { AnswerStatusBadge } from '../search/answer-status';
import type { Run } from './runs';

export function Results({ index, runs }: { index: string; runs: Run[] }): ReactNode {
  const [isNarrowed, setNarrowed] = useState(false);
  const isComparison = runs.length > 1;
  const lines = (runs[0]?.rows ?? []).map(({ question }, at) => ({
    at,
    question,
    // The set may have had other questions when an earlier run was made.
    results: runs.map(({ rows }) => {
      const isSame = (row?: EvaluatedQuestion) => row?.question.question === question.question;
      return isSame(rows[at]) ? rows[at] : rows.find(isSame);
    }),
  }));
  const isNotable = ({ results: [first, second] }: (typeof lines)[number]) =>
    isComparison ? outcomeOf(first) !== outcomeOf(second) : !first || !isRight(first);
  const paged = usePaged(isNarrowed ? lines.filter(isNotable) : lines, 50);
  const labelled = lines.filter(({ question }) => question.model_labelled).length;
  return (
    <PanelBody className="p-0">
      <Summary runs={runs} />
      <div className="flex items-center justify-between gap-3 border-b px-3.5 py-2 text-muted text-sm">
        <span>{labelled > 0 && `${labelled} of these ${lines.length} questions are model-labelled.`}</span>
        <Checkbox
          label={isComparison ? 'Only differences' : 'Only faults'}
          checked={isNarrowed}
          onChange={setNarrowed}
        />
      </div>
      <Table aria-label="Results by question" className="table-fixed">
        <thead>
          <tr>
            <th className="w-[28%]">Question</th>
            {runs.map(({ title }) => (
              <th key={title}>{isComparison ? title : 'Result'}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {paged.shown.map(({ at, question, results }) => (
            <tr key={at}>
              <td className="wrap-anywhere">
                <Link
                  href={`/${encodeURIComponent(index)}/search${query({ q: question.question })}`}
                  className="rounded font-medium hover:text-accent-ink hover:underline"
                >
                  {question.question}
                </Link>
              </td>
              {runs.map(({ title }, column) => (
                <td key={title}>{results[column] && <Outcome row={results[column]} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      <ShowMore paged={paged} />
    </PanelBody>
  );
}

function Summary({ runs }: { runs: Run[] }): ReactNode {
  const figures = figuresOf(runs.flatMap(({ summary }) => summary ?? []));
  return (
    figures.length > 0 && (
      <Figures className="border-b bg-canvas p-3.5">
        {figures.map(({ label, texts, best }) => (
          <Figure
            key={label}
            label={label}
            value={
              <span className="flex flex-wrap gap-x-4">
                {runs.map(({ title }, at) => (
                  <span key={title} className="flex flex-col">
                    <span
                      className={cn(
                        'whitespace-nowrap',
                        runs.length > 1 && 'text-lg',
                        at === best && 'text-good',
                      )}
                    >
                      {texts[at] ?? '…'}
                    </span>
                    {runs.length > 1 && (
                      <span className="font-normal text-muted text-xs">
                        {title}
                        {at === best && <span className="sr-only">, better</span>}
                      </span>
                    )}
                  </span>
                ))}
              </span>
            }
          />
        ))}
      </Figures>
    )
  );
}

function Outcome({ row }: { row: EvaluatedQuestion }): ReactNode {
  const { question, retrieval, status, answer, verdict, warnings } = row;
  const isFound = status === 'found_in_context';
  return (
    <div className="wrap-anywhere flex flex-col gap-1">
      <p className="line-clamp-3 text-sm">{answer}</p>
      <div className="flex flex-wrap gap-1">
        {retrieval && (
          <Badge tone={retrieval.rank === 1 ? 'good' : retrieval.rank ? 'warn' : 'bad'}>
            {retrieval.rank ? `source at rank ${retrieval.rank}` : 'source missed'}
          </Badge>
        )}
        {question.unanswerable ? (
          <Badge tone={isFound ? 'bad' : 'good'}>
            {isFound ? 'should have declined' : 'rightly declined'}
          </Badge>
        ) : (
          !isFound && <AnswerStatusBadge status={status} />
        )}
        {verdict && (
          <Badge tone={verdict.final >= 4 ? 'good' : verdict.final === 3 ? 'warn' : 'bad'}>
            marked {verdict.final} of 5
          </Badge>
        )}
      </div>
      {verdict && <p className="text-muted text-sm">{verdict.reason}</p>}
      {warnings.map((warning) => (
        <p key={warning} className="text-sm text-warn">
          {warning}
        </p>
      ))}
    </div>
  );
}

function isRight({ question, retrieval, status, verdict }: EvaluatedQuestion): boolean {
  return (
    (status === 'found_in_context') === !question.unanswerable &&
    (!retrieval || retrieval.rank === 1) &&
    (verdict?.final ?? 5) >= 4
  );
}

function outcomeOf(row: EvaluatedQuestion | undefined): string {
  return JSON.stringify([row?.answer, row?.retrieval?.rank, row?.verdict?.final]);
}
