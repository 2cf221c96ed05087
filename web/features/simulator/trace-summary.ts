import { findKind } from '@repartee/shared/bot/schema/kinds';
import { triggerKinds } from '@repartee/shared/bot/triggers';
import { triggerOf } from '@repartee/shared/dialogue/trace-facts';
import type { Turn } from '@repartee/shared/dialogue/turn-result';

/** A block's label begins with its kind as the file spells it. The canvas has plainer words for that. */
function inWords(label: string): string {
  // A long pattern would fill the line, and the trace has it.
  const short = label.replace(/^(regular_expression) .{25,}/s, '$1');
  return short.replace(/^\w+/, (name) => findKind(triggerKinds, name)?.label.toLowerCase() ?? name);
}

/** What matched, in a line: `main · intent greeting 0.97`. */
export function summarizeTurn({ trace, route, error }: Pick<Turn, 'trace' | 'route' | 'error'>): string {
  const matches = trace.filter(({ outcome }) => outcome === 'matched' || outcome === 'passed');
  const winner = matches.findLast((step) => triggerOf(step)?.catchAll !== 'always') ?? matches.at(-1);
  const handler = winner?.route ?? trace[0]?.route ?? route;
  const score = winner?.note && /^[\d.]+$/.test(winner.note) ? ` ${winner.note}` : '';
  const pause = trace.find(({ kind }) => kind === 'pause')?.note;
  const timers = trace.filter(({ kind }) => kind === 'timer');
  if (timers[0] && !winner)
    return `${timers[0].label}${timers.length > 1 ? ` and ${timers.length - 1} more` : ''}`;
  const done = winner?.kind === 'form' ? `: ${winner.note}` : score;
  const what = winner ? inWords(winner.label) + done : error ? 'failed' : (pause ?? 'nothing matched');
  return `${handler} · ${what}`;
}
