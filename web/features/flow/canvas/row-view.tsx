import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { summarizeRow, withLabels } from '@repartee/shared/bot/graph/summary';
import type { Problem } from '@repartee/shared/bot/problem';
import type { TriggerName } from '@repartee/shared/bot/triggers';
import { Handle, Position } from '@xyflow/react';
import { memo, type ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { Badge } from '../../../kit/ui/badge';
import { cn } from '../../../kit/ui/cn';
import { compact } from '../../../kit/ui/format';
import { toneIcons } from '../../../kit/ui/notice';
import type { Tone } from '../../../kit/ui/styles';
import { useRowTraffic } from '../../insights/traffic';
import { coverageTones, useRowCoverage } from '../../tests/canvas-coverage';
import { ROW_HEIGHT } from '../layout/geometry';

const triggerTones: Partial<Record<TriggerName, Tone>> = {
  chat_opened: 'good',
  postback: 'info',
  any_postback: 'info',
  deep_link: 'info',
  command: 'info',
  keyword: 'warn',
  regular_expression: 'warn',
  any_number: 'warn',
  intent: 'accent',
  any_intent: 'accent',
  entity: 'accent',
  datetime_range: 'accent',
};

const kindTones: Partial<Record<CardRow['kind'], Tone>> = {
  requirement: 'warn',
  step: 'info',
  answer: 'accent',
  timed: 'good',
};

const coverageRowStyles = {
  good: 'bg-good-soft/50 shadow-[inset_3px_0_0_var(--color-good)]',
  warn: 'bg-warn-soft/50 shadow-[inset_3px_0_0_var(--color-warn)]',
  bad: 'bg-bad-soft/50 shadow-[inset_3px_0_0_var(--color-bad)]',
};

export function RowTag({ row }: { row: CardRow }): ReactNode {
  const tone = row.trigger ? triggerTones[row.trigger] : kindTones[row.kind];
  return <Badge tone={tone}>{row.label.toLowerCase()}</Badge>;
}

export function describeRow(row: CardRow): string {
  return `${row.label} ${row.title}`.trim();
}

export function toneOf(problems: readonly Problem[]): Tone {
  return problems.some(({ severity }) => severity === 'error') ? 'bad' : 'warn';
}

interface RowViewProps {
  row: CardRow;
  isSelected: boolean;
  isLit: boolean;
  /** The first of its problems, which takes the place of its summary. */
  problem: Problem | undefined;
}

export const RowView = memo(function RowView({ row, isSelected, isLit, problem }: RowViewProps): ReactNode {
  const { text: summary, more } = summarizeRow(row);
  const text = useBotSlice((bot) => withLabels(bot, summary));
  const coverage = useRowCoverage(row.place);
  const traffic = useRowTraffic(row.place);
  const ProblemIcon = problem && toneIcons[toneOf([problem])];
  return (
    <li className="relative border-t" style={{ height: ROW_HEIGHT }}>
      {traffic && (
        <span
          className="pointer-events-none absolute inset-y-0 left-0 bg-accent/15"
          style={{ width: `${100 * traffic.share}%` }}
        />
      )}
      <button
        type="button"
        tabIndex={-1}
        data-row={row.id}
        data-matched={isLit || undefined}
        aria-current={isSelected}
        title={problem?.message}
        style={{ paddingLeft: 12 + row.depth * 14 }}
        className={cn(
          'flex size-full flex-col justify-center gap-px pr-3.5 text-left outline-none',
          row.kind === 'script' && 'rounded-b-xl',
          isLit ? 'bg-good-soft/60' : isSelected ? 'bg-accent-soft/60' : 'hover:bg-canvas',
          coverage && coverageRowStyles[coverageTones[coverage]],
          isSelected && 'shadow-[inset_3px_0_0_var(--color-accent)]',
        )}
      >
        <span className="flex w-full items-center gap-1.5">
          <RowTag row={row} />{' '}
          <span
            className={cn(
              'truncate',
              row.trigger === 'regular_expression' && 'font-mono text-accent-ink text-sm',
            )}
          >
            {row.title}
          </span>
          {coverage && (
            <Badge tone={coverageTones[coverage]} className={coverage === 'tested' ? 'sr-only' : 'ml-auto'}>
              {coverage}
            </Badge>
          )}
          {traffic && (
            <span
              className={cn('ml-auto text-sm tabular-nums', traffic.turns ? 'font-semibold' : 'text-muted')}
            >
              {' '}
              {compact(traffic.turns)}
              <span className="sr-only"> {traffic.turns === 1 ? 'turn' : 'turns'}</span>
            </span>
          )}
        </span>{' '}
        {problem && ProblemIcon ? (
          <span
            className={cn(
              'flex w-full items-center gap-1 text-sm',
              problem.severity === 'error' ? 'text-bad' : 'text-warn',
            )}
          >
            <ProblemIcon aria-hidden className="size-3" />
            <span className="truncate">{problem.message}</span>
          </span>
        ) : (
          <span className="flex w-full gap-1.5 text-muted text-sm">
            <span className={cn('truncate', !text && 'italic')}>
              {text || (row.actions.length > 0 ? 'No text yet' : 'No actions yet')}
            </span>
            {more > 0 && <span className="shrink-0"> +{more}</span>}
          </span>
        )}
        {isLit && <span className="sr-only"> (matched last)</span>}
      </button>
      <Handle
        id={row.id}
        type="source"
        position={Position.Right}
        isConnectableEnd={false}
        title="Drag to a card to connect, or to an empty spot for a new context"
        className="grid size-6 place-items-center bg-transparent after:size-2.5 after:rounded-full after:border after:border-control after:bg-surface after:transition-transform hover:after:scale-140 hover:after:border-accent hover:after:bg-accent"
      />
    </li>
  );
});
