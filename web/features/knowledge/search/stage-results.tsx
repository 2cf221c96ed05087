import type { Answer, Excerpt, Hit, StageReport } from '@repartee/shared/retrieval/result';
import { ChevronRight, Scale } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { ScoreBar } from '../../../kit/ui/bars';
import { IconButton } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { count } from '../../../kit/ui/format';
import { Card } from '../../../kit/ui/layout';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { openSource } from '../viewer/open-source';
import { togglePair, usePairs } from './borderline';

/** Every stage with its time. The one that is open lists what it passed on. */
export function StageResults({ index, answer }: { index: string; answer: Answer }): ReactNode {
  const [open, setOpen] = useState<string | undefined>('rerank 0');
  const slowest = Math.max(...answer.stages.map(({ ms }) => ms), 0.1);
  return (
    <Card role="region" aria-label="Stages" className="divide-y overflow-hidden p-0">
      {answer.stages.map((report, at) => {
        const { stage, method, ms, note, problem } = report;
        const id = `${stage} ${answer.stages.slice(0, at).filter((other) => other.stage === stage).length}`;
        const items = stage === 'context' ? answer.passages : report.candidates;
        const isOpen = id === open;
        return (
          <div key={id}>
            <button
              type="button"
              aria-expanded={items && isOpen}
              disabled={!items}
              onClick={() => setOpen(isOpen ? undefined : id)}
              className="flex w-full items-center gap-2 px-3 py-2 text-left -outline-offset-2 enabled:hover:bg-canvas"
            >
              <ChevronRight
                aria-hidden
                className={cn(
                  'size-3.5 text-muted transition-transform',
                  isOpen && 'rotate-90',
                  !items && 'invisible',
                )}
              />
              <span className="w-18 shrink-0 font-semibold capitalize">{stage}</span>
              <Badge tone={problem ? 'bad' : 'neutral'}>{method.replace('_', ' ')}</Badge>
              <span title={note} className="min-w-0 flex-1 truncate text-muted text-sm">
                {note}
              </span>
              {items && (
                <span className="shrink-0 text-muted text-sm">
                  {count(items.length, stage === 'context' ? 'passage' : 'candidate')}
                </span>
              )}
              <span aria-hidden className="h-1 w-10 shrink-0 rounded-full bg-subtle">
                <span
                  className="block h-1 rounded-full bg-control"
                  style={{ width: `${(100 * ms) / slowest}%` }}
                />
              </span>
              <span className="w-14 shrink-0 text-right text-sm tabular-nums">
                {ms < 100 ? ms.toFixed(1) : Math.round(ms)} ms
              </span>
            </button>
            {problem && (
              <p className="px-8.5 pb-2 text-bad text-sm">{problem} The search went on without it.</p>
            )}
            {isOpen && items && <Candidates {...{ index, items, report, answer }} />}
          </div>
        );
      })}
    </Card>
  );
}

interface CandidatesProps {
  index: string;
  items: (Excerpt | Hit)[];
  report: StageReport;
  answer: Answer;
}

function Candidates({ index, items, report, answer }: CandidatesProps): ReactNode {
  const paged = usePaged(items, 8);
  const pairs = usePairs(index);
  const max = Math.max(1, ...items.map(({ score }) => score));
  return (
    <div className="border-t">
      {items.length === 0 && <p className="px-8.5 py-3 text-muted">This stage found nothing.</p>}
      <ol aria-label={`Found by ${report.stage}`} className="divide-y">
        {paged.shown.map((item, at) => {
          const { document, page, headings, text, score, start, end } = item;
          const chunk = 'chunk' in item ? item.chunk : undefined;
          const pair = chunk === undefined ? undefined : { question: answer.question, chunk, document };
          const isPicked = pairs.some((other) => other.question === answer.question && other.chunk === chunk);
          return (
            <li key={chunk ?? `${document} ${start}`} className="flex gap-2 px-3 py-2">
              <span className="w-3.5 shrink-0 pt-0.5 text-right text-muted text-sm tabular-nums">
                {at + 1}
              </span>
              <div className="min-w-0 flex-1">
                <div className="flex items-center gap-2">
                  <button
                    type="button"
                    onClick={() => openSource(index, { document, start, end, passage: text })}
                    className="min-h-6 min-w-0 truncate rounded text-left font-medium hover:text-accent-ink hover:underline"
                  >
                    {document}
                    <span className="font-normal text-muted">
                      {page && `, page ${page}`}
                      {headings.length > 0 && ` › ${headings.at(-1)}`}
                    </span>
                  </button>
                  {answer.hits.some((hit) => hit.chunk === chunk) && <Badge tone="accent">kept</Badge>}
                  <ScoreBar
                    className="ml-auto shrink-0"
                    value={Math.max(0, score)}
                    max={max}
                    text={score.toFixed(score < 0.1 ? 3 : 2)}
                  />
                  {pair && report.stage === 'rerank' && (
                    <IconButton
                      needs="editor"
                      size="sm"
                      icon={Scale}
                      label="Mark as borderline"
                      aria-pressed={isPicked}
                      className={cn(isPicked && 'bg-accent-soft text-accent-ink')}
                      onClick={() => togglePair(index, pair)}
                    />
                  )}
                </div>
                <p
                  dir="auto"
                  className={cn(
                    'wrap-anywhere text-muted text-sm',
                    pair ? 'line-clamp-2' : 'whitespace-pre-wrap',
                  )}
                >
                  {pair ? text.replace(/^#{1,6} .*\n+/gm, '') : text}
                </p>
              </div>
            </li>
          );
        })}
      </ol>
      <ShowMore paged={paged} />
    </div>
  );
}
