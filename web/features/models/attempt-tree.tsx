import { type Attempt, feedbackOf, hasPassed, uctScore } from '@repartee/shared/models/attempt-tree';
import type { ReactNode } from 'react';
import { cn } from '../../kit/ui/cn';
import { type AttemptRow, layOutTree } from './tree-layout';

const ROW = 26;
const LANE = 14;

const xOf = (lane: number) => 10 + lane * LANE;
const yOf = (row: number) => ROW / 2 + row * ROW;

function stateOf(attempt: Attempt): { word: string; dot: string } {
  if (attempt.parent === null) return { word: '', dot: 'fill-surface stroke-control' };
  if (attempt.calls.some(({ error }) => error))
    return { word: 'the call failed', dot: 'fill-bad stroke-bad' };
  if (hasPassed(attempt)) return { word: 'passed', dot: 'fill-good stroke-good' };
  return { word: feedbackOf(attempt), dot: 'fill-surface stroke-bad' };
}

function edgeOf({ lane, from }: AttemptRow, row: number, rows: AttemptRow[]): string {
  if (from === null) return '';
  const start = `M${xOf(rows[from]?.lane ?? 0)} ${yOf(from)}`;
  return lane === rows[from]?.lane ? `${start}V${yOf(row)}` : `${start}V${yOf(row) - 8}q0 8 8 8H${xOf(lane)}`;
}

interface AttemptTreeProps {
  attempts: Attempt[];
  selected?: number;
  onSelect(id: number): void;
}

/** Each attempt hangs from the one whose feedback it saw, with its wins, visits and UCT score. */
export function AttemptTree({ attempts, selected, onSelect }: AttemptTreeProps): ReactNode {
  const rows = layOutTree(attempts);
  const width = xOf(Math.max(...rows.map(({ lane }) => lane))) + 12;
  return (
    <div className="relative text-sm">
      <ol aria-label="Attempts">
        {rows.map(({ id, lane }) => {
          const attempt = attempts[id];
          if (!attempt) return null;
          const { word } = stateOf(attempt);
          const Container = id === 0 ? 'div' : 'button';
          return (
            <li key={id}>
              <Container
                {...(id > 0 && {
                  type: 'button',
                  onClick: () => onSelect(id),
                  'aria-current': id === selected,
                  title: word,
                })}
                style={{ height: ROW, paddingLeft: xOf(lane) + 12 }}
                className={cn(
                  'flex w-full items-center gap-1.5 rounded-md pr-1.5 text-left -outline-offset-2',
                  id === selected ? 'bg-accent-soft' : id > 0 && 'hover:bg-subtle',
                )}
              >
                <span className={cn('shrink-0', id === 0 ? 'text-muted' : 'font-medium')}>
                  {id === 0 ? 'Prompt' : `#${id}`}
                </span>
                <span className="min-w-0 flex-1 truncate text-muted">{word}</span>
                {attempt.visits > 0 && (
                  <span
                    title="Checks passed of those made, here and below; then the UCT score"
                    className="shrink-0 text-muted text-xs tabular-nums"
                  >
                    {attempt.wins}/{attempt.visits} · {uctScore(attempts, attempt).toFixed(2)}
                  </span>
                )}
              </Container>
            </li>
          );
        })}
      </ol>
      <svg
        aria-hidden="true"
        width={width}
        height={rows.length * ROW}
        className="pointer-events-none absolute top-0 left-0"
      >
        <path d={rows.map(edgeOf).join('')} fill="none" strokeWidth={1.5} className="stroke-control/60" />
        {rows.map(({ id, lane }, row) => (
          <circle
            key={id}
            cx={xOf(lane)}
            cy={yOf(row)}
            r={4}
            strokeWidth={1.75}
            className={attempts[id] && stateOf(attempts[id]).dot}
          />
        ))}
      </svg>
    </div>
  );
}
