import type { CardRow } from '@repartee/shared/bot/graph/rows';
import type { TriggerName } from '@repartee/shared/bot/triggers';
import { intentTitle } from '@repartee/shared/nlu/intents/title';
import type { ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { Badge } from '../../../kit/ui/badge';
import { cn } from '../../../kit/ui/cn';
import { compact } from '../../../kit/ui/format';
import type { Tone } from '../../../kit/ui/styles';
import { useRowTraffic } from '../../insights/traffic';
import { coverageTones, useRowCoverage } from '../../tests/canvas-coverage';
import type { Line } from '../drawing/line';
import { Chips } from './chips';

const tones: Partial<Record<TriggerName | CardRow['kind'], Tone>> = {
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
  requirement: 'warn',
  step: 'info',
  answer: 'accent',
  timed: 'good',
};

/** How often a row ran and whether a test reaches it, while the canvas is asked to show that. */
export function RowFigures({ row }: { row: CardRow }): ReactNode {
  const coverage = useRowCoverage(row.place);
  const traffic = useRowTraffic(row.place);
  return (
    <>
      {coverage && <Badge tone={coverageTones[coverage]}>{coverage}</Badge>}
      {traffic && (
        <span
          className={cn('text-sm tabular-nums', traffic.turns ? 'font-semibold' : 'font-normal text-muted')}
        >
          <span
            className="pointer-events-none absolute inset-y-0 left-0 bg-accent/15"
            style={{ width: `${100 * traffic.share}%` }}
          />{' '}
          {compact(traffic.turns)}
          <span className="sr-only"> {traffic.turns === 1 ? 'turn' : 'turns'}</span>
        </span>
      )}
    </>
  );
}

/** What sets a row off, and what it does if that is short. An intent is shown as a visitor would say it. */
export function RowContent({ line }: { line: Extract<Line, { kind: 'row' }> }): ReactNode {
  const { row, tag, summary, isStacked } = line;
  const title = useBotSlice((bot) => {
    const [first, ...others] = row.title.split(', ');
    if (row.trigger !== 'intent' || !first) return row.title;
    return `“${intentTitle(bot, first, bot.settings.language)}”${others.length > 0 ? ` +${others.length}` : ''}`;
  });
  const result = summary && (
    <span dir="auto" className="min-w-0 truncate text-muted">
      → <Chips text={summary} />
    </span>
  );
  return (
    <>
      <span className="flex h-7.5 w-full shrink-0 items-center gap-1.5">
        <Badge tone={tones[row.trigger ?? row.kind]}>{tag}</Badge>{' '}
        <span
          className={cn('truncate empty:hidden', row.trigger === 'regular_expression' && 'font-mono text-sm')}
        >
          {title}
        </span>{' '}
        {!isStacked && result}
        <span className="ml-auto flex shrink-0 empty:hidden">
          <RowFigures row={row} />
        </span>
      </span>{' '}
      {isStacked && <span className="-mt-1 flex w-full">{result}</span>}
    </>
  );
}
