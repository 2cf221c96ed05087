import { ArrowDown, ArrowUp } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import type { Insights } from '../../kit/api/client';
import { cn } from '../../kit/ui/cn';
import { type Change, changeOf, type HeadlineName, headlines, shown } from './headlines';
import type { Period } from './periods';

interface HeadlineCardsProps extends Pick<Insights, 'totals' | 'previous'> {
  period: Period;
  chosen: HeadlineName;
  onChoose(name: string): void;
}

export function HeadlineCards({ totals, previous, period, chosen, onChoose }: HeadlineCardsProps): ReactNode {
  return (
    <RadioGroup.Root
      aria-label="Figure to chart"
      value={chosen}
      onValueChange={onChoose}
      className="grid @2xl:grid-cols-5 grid-cols-3 gap-1"
    >
      {Object.entries(headlines).map(([name, headline]) => {
        const change = changeOf(headline, totals, previous);
        return (
          <RadioGroup.Item
            key={name}
            value={name}
            className="group flex flex-col rounded-lg px-3 py-2 text-left hover:bg-subtle aria-checked:bg-accent-soft"
          >
            <span className="font-medium text-muted text-sm group-aria-checked:text-accent-ink">
              {headline.title}
            </span>{' '}
            <span className="flex flex-wrap items-baseline gap-x-2">
              <span className="font-semibold text-[22px] tabular-nums leading-8">
                {shown(headline, totals)}
              </span>{' '}
              {change && <ChangeMark {...change} against={period.before} />}
            </span>{' '}
            <span className="text-muted text-sm">{headline.detail(totals)}</span>
          </RadioGroup.Item>
        );
      })}
    </RadioGroup.Root>
  );
}

function ChangeMark({ text, isUp, isGood, against }: Change & { against: string }): ReactNode {
  const Arrow = isUp ? ArrowUp : ArrowDown;
  const label = `${isUp ? 'Up' : 'Down'} ${text} on ${against}`;
  const colour = isGood === undefined ? 'text-muted' : isGood ? 'text-good' : 'text-bad';
  return (
    <span
      role="img"
      aria-label={label}
      title={label}
      className={cn('flex items-center font-medium text-xs', colour)}
    >
      <Arrow className="size-3" />
      {text}
    </span>
  );
}
