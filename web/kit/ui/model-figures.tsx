import type { Totals } from '@repartee/shared/models/calls';
import type { ReactNode } from 'react';
import { Badge } from './badge';
import { count } from './format';

export function formatMs(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function formatCost(cost: number): string {
  return `$${cost.toLocaleString('en', cost < 1 ? { maximumSignificantDigits: 2 } : { minimumFractionDigits: 2, maximumFractionDigits: 2 })}`;
}

export function ScriptedBadge(): ReactNode {
  return (
    <Badge tone="warn" title="Replayed from a file in the bot. No model wrote this.">
      Scripted
    </Badge>
  );
}

/** `2 calls · 240 + 40 tokens · $0.0008 · 1.2 s` */
export function ModelFigures({
  totals: { calls, input, output, cost, ms, scripted },
}: {
  totals: Totals;
}): ReactNode {
  const parts = [
    calls > 1 && count(calls, 'call'),
    input + output > 0 && `${input.toLocaleString('en')} + ${count(output, 'token')}`,
    cost !== null && formatCost(cost),
    formatMs(ms),
  ];
  return (
    <span title="Tokens in + tokens out" className="text-muted text-sm">
      {scripted && <ScriptedBadge />}{' '}
      {parts.flatMap((part) => (part ? part.replaceAll(' ', '\u00a0') : [])).join(' · ')}
    </span>
  );
}
