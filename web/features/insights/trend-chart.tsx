import type { ReactNode } from 'react';
import type { Insights } from '../../kit/api/client';
import { cn } from '../../kit/ui/cn';
import { type Headline, shown } from './headlines';

const MOST_LABELS = 8;
const dayFormat = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });

/** The times are already in the bot's time zone, so they are not converted. */
function labelOf(time: string): string {
  return time.includes('T') ? `${time.slice(-2)}:00` : dayFormat.format(Date.parse(time));
}

/** A round number at or above `most`, whose half is round too. */
function ceilingOf(most: number): number {
  const unit = 10 ** Math.floor(Math.log10(most));
  return unit * ([1, 2, 4, 6, 8, 10].find((step) => step * unit >= most) ?? 10);
}

export function TrendChart({ trend, headline }: Pick<Insights, 'trend'> & { headline: Headline }): ReactNode {
  const most = Math.max(...trend.map((slot) => headline.of(slot) ?? 0));
  const isWhole = !headline.isShare && Number.isInteger(most);
  const top = ceilingOf(isWhole ? Math.max(most, 2) : most || 1);
  const every = Math.ceil(trend.length / MOST_LABELS);
  return (
    <div className="flex gap-2 px-3 pt-5 pb-6 text-muted text-xs tabular-nums">
      <div aria-hidden className="-my-2 flex min-w-7 flex-col justify-between text-right leading-4">
        {[top, top / 2, 0].map((tick) => (
          <span key={tick}>{headline.format(tick)}</span>
        ))}
      </div>
      <div className="relative h-36 flex-1 border-y before:absolute before:inset-x-0 before:top-1/2 before:border-line before:border-t">
        <ol aria-label={`${headline.title} over time`} className="absolute inset-0 flex">
          {trend.map((slot, index) => (
            <li
              key={slot.time}
              className="group relative flex min-w-0 flex-1 items-end justify-center hover:bg-subtle/60"
            >
              <span
                className="w-2/3 max-w-12 rounded-t-[3px] bg-accent"
                style={{ height: `${(100 * (headline.of(slot) ?? 0)) / top}%` }}
              />
              {(trend.length - 1 - index) % every === 0 && (
                <span aria-hidden className="absolute top-full mt-1.5 whitespace-nowrap">
                  {labelOf(slot.time)}
                </span>
              )}
              <span
                className={cn(
                  'pointer-events-none absolute top-1 z-10 whitespace-nowrap rounded-md border bg-raised px-2 py-1 text-sm opacity-0 shadow-pop group-hover:opacity-100',
                  index < trend.length / 2 ? 'left-1/2' : 'right-1/2',
                )}
              >
                {labelOf(slot.time)}: <b className="font-semibold text-ink">{shown(headline, slot)}</b> ·{' '}
                {headline.detail(slot)}
              </span>
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}
