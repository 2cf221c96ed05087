import { estimateTokens } from '@repartee/shared/models/tokens';
import type { ReactNode } from 'react';
import { count } from '../../../kit/ui/format';

export function TokenCount({ text }: { text: string }): ReactNode {
  return (
    <span
      title="An estimate: each model counts in its own way"
      className="shrink-0 text-muted text-sm tabular-nums"
    >
      ≈ {count(estimateTokens(text), 'token')}
    </span>
  );
}
