import type { Totals } from '../../kit/api/client';
import { compact, count, percent } from '../../kit/ui/format';
import { formatCost } from '../../kit/ui/model-figures';

/** A figure at the top of the screen, which the chart can follow over time. */
export interface Headline {
  title: string;
  /** Null where there is nothing to take a share of. */
  of(totals: Totals): number | null;
  format(value: number): string;
  detail(totals: Totals): string;
  /** A share changes by points, and the others by a percentage. */
  isShare?: boolean;
  better?: 'higher' | 'lower';
}

const shareOf = (part: number, whole: number): number | null => (whole > 0 ? part / whole : null);

export const headlines = {
  conversations: {
    title: 'Conversations',
    of: ({ conversations }) => conversations,
    format: compact,
    detail: ({ messages }) => count(messages, 'message'),
    better: 'higher',
  },
  missed: {
    title: 'Missed',
    of: ({ missed, messages }) => shareOf(missed, messages),
    format: percent,
    detail: ({ missed }) => count(missed, 'message'),
    isShare: true,
    better: 'lower',
  },
  thumbs: {
    title: 'Thumbs up',
    of: ({ up, down }) => shareOf(up, up + down),
    format: percent,
    detail: ({ up, down }) => `${compact(up)} up, ${compact(down)} down`,
    isShare: true,
    better: 'higher',
  },
  handovers: {
    title: 'Hand-overs',
    of: ({ handovers }) => handovers,
    format: compact,
    detail: () => 'to a person',
  },
  cost: {
    title: 'Model cost',
    of: ({ cost, calls }) => (calls > 0 && cost === 0 ? null : cost),
    format: formatCost,
    detail: ({ calls, cost, tokens }) =>
      calls === 0 ? 'no calls' : `${compact(tokens)} tokens${cost === 0 ? ', no prices set' : ''}`,
  },
} satisfies Record<string, Headline>;

export type HeadlineName = keyof typeof headlines;

export function shown({ of, format }: Headline, totals: Totals): string {
  const value = of(totals);
  return value === null ? '–' : format(value);
}

export interface Change {
  text: string;
  isUp: boolean;
  isGood?: boolean;
}

/** Undefined when nothing changed, or there is nothing to compare with. */
export function changeOf({ of, isShare, better }: Headline, now: Totals, before: Totals): Change | undefined {
  const [value, earlier] = [of(now), of(before)];
  if (value === null || earlier === null || (!isShare && earlier === 0)) return undefined;
  const points = Math.round(100 * (isShare ? value - earlier : value / earlier - 1));
  if (points === 0) return undefined;
  const [size, isUp] = [Math.abs(points), points > 0];
  return {
    text: isShare ? count(size, 'pt') : `${compact(size)}%`,
    isUp,
    isGood: better && isUp === (better === 'higher'),
  };
}
