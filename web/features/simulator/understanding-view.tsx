import type { Understanding } from '@repartee/shared/nlu/understanding';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/ui/badge';
import { ScoreBar } from '../../kit/ui/bars';
import { ValueView } from '../../kit/ui/value-view';

const SHOWN_INTENTS = 3;

export function UnderstandingView({ data }: { data: Understanding }): ReactNode {
  const contenders = data.ranking.slice(0, SHOWN_INTENTS).filter(({ confidence }) => confidence >= 0.01);
  if (contenders.length + data.entities.length === 0) return null;
  return (
    <div className="flex flex-col gap-1">
      {contenders.map(({ intent, confidence }) => (
        <div key={intent} className="flex items-center justify-between gap-2">
          <span className={intent === data.intent ? 'truncate' : 'truncate text-muted'}>{intent}</span>
          <ScoreBar value={confidence} tone={intent === data.intent ? 'accent' : 'neutral'} />
        </div>
      ))}
      {data.entities.map(({ type, role, value, start }) => (
        <div key={`${type} ${role} ${start}`} className="flex items-start gap-2">
          <Badge tone="info">{role === type ? type : `${type}:${role}`}</Badge>
          <ValueView value={value} />
        </div>
      ))}
    </div>
  );
}
