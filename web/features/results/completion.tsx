import { AT_CONFIRM } from '@repartee/shared/results/filters';
import type { FormSummary } from '@repartee/shared/results/rows';
import type { ReactNode } from 'react';
import { ProgressBar } from '../../kit/ui/bars';
import { Figure } from '../../kit/ui/figure';
import { count, percent } from '../../kit/ui/format';
import { Card } from '../../kit/ui/layout';
import { type Address, showResults } from './address';
import { placeOf } from './labels';

/** How many finish the form in the period, and at which question the others stop. */
export function Completion({ summary, address }: { summary: FormSummary; address: Address }): ReactNode {
  const { counts, stopped, fields } = summary;
  const started = counts.completed + counts.open + counts.cancelled;
  const share = counts.completed / (started || 1);
  // Every question in its order, so that the place at which people leave stands out from the rest.
  const places = [...fields.map(({ name }) => name), ...(stopped.some(({ field }) => !field) ? [null] : [])];
  const most = stopped[0]?.count ?? 1;
  return (
    <div className="grid shrink-0 grid-cols-[13rem_minmax(0,1fr)] gap-2.5 bg-canvas p-3.5">
      <dl className="grid">
        <Figure label="Completion" value={started > 0 ? percent(share) : '–'}>
          <ProgressBar label="Completion" value={share} className="mb-1.5" />
          {counts.completed.toLocaleString('en')} of {count(started, 'run')} completed
        </Figure>
      </dl>
      <Card className="flex flex-col gap-1 py-2.5">
        <h3 className="font-medium text-muted text-sm">Where people stop</h3>
        <ol aria-label="Where people stop" className="flex flex-1 gap-1 overflow-x-auto">
          {places.map((place) => {
            const field = place ?? AT_CONFIRM;
            const amount = stopped.find((one) => one.field === place)?.count ?? 0;
            const isChosen = address.field === field;
            const name = placeOf(place, fields);
            return (
              <li key={field} className="flex min-w-14 max-w-32 flex-1">
                <button
                  type="button"
                  aria-pressed={isChosen}
                  title={name}
                  onClick={() =>
                    showResults({ ...address, status: undefined, field: isChosen ? undefined : field })
                  }
                  className="relative flex min-w-0 flex-1 flex-col justify-end rounded-lg px-1.5 py-0.5 text-sm -outline-offset-2 hover:bg-subtle aria-pressed:bg-accent-soft"
                >
                  <span className={amount > 0 ? 'font-semibold tabular-nums' : 'text-muted'}>
                    {amount.toLocaleString('en')}
                    <span className="sr-only"> stopped at </span>
                  </span>
                  <span
                    className={amount > 0 ? 'rounded-t bg-accent' : 'bg-line-strong'}
                    style={{ height: 2 + (30 * amount) / most }}
                  />
                  <span className="truncate text-muted">{name}</span>
                </button>
              </li>
            );
          })}
        </ol>
      </Card>
    </div>
  );
}
