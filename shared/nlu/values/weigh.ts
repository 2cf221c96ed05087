import { pairingOf } from '../built-ins/grammar/moments';
import type { Scan } from '../built-ins/scan';
import type { Candidate, Reading, ValueType } from './candidate';

type Weighed = Candidate & Pick<Reading, 'rank'>;

const isSame = (a: Reading, b: Reading): boolean => JSON.stringify(a.value) === JSON.stringify(b.value);

/** Marks the readings that the message negates, replaces, or offers beside another. */
export function weigh(scan: Scan, type: ValueType, readings: Reading[]): Weighed[] {
  if (readings.length === 0) return [];
  const sorted = readings.toSorted((a, b) => a.start - b.start);
  const stances = scan.stancesOf(sorted);
  const weighed = sorted.map(({ start, end, value, explicit, doubt, rank }, at): Weighed => {
    return {
      type,
      value,
      start,
      end,
      explicit,
      rejected: stances[at] !== undefined,
      ...(doubt && { doubt }),
      ...(rank && { rank }),
    };
  });
  const isDated = type === 'date' || type === 'time' || type === 'datetime';
  for (const [at, last] of weighed.entries()) {
    const first = weighed[at - 1];
    // A bare number that is paired with a day or a time has become explicit by now.
    if (
      !first ||
      first.rejected ||
      last.rejected ||
      isSame(first, last) ||
      (isDated && first.explicit !== last.explicit)
    )
      continue;
    const pairing = pairingOf(
      scan.chart,
      first,
      last,
      last.explicit && (isDated || !scan.chart.after(first.end, 'and')),
    );
    if (!pairing) continue;
    for (const one of [first, last]) one.doubt ??= 'ambiguous';
    if (pairing === 'range') [first.range, last.range] = ['from', 'to'];
  }
  return weighed;
}

/** The reading that answers the question. It is ambiguous if an equally good one says something else. */
export function bestOf<Found extends Weighed>(candidates: Found[]): Found | undefined {
  // "Tonight" yields to a bare "8", but "next week" does not yield to a bare number.
  const scoreOf = ({ explicit, doubt, rank = 0, type }: Found): number =>
    rank + (doubt === 'vague' ? (type === 'time' ? -20 : explicit ? 5 : -5) : explicit ? 10 : 0);
  const live = candidates.filter(({ rejected }) => !rejected);
  const top = live.reduce((most, one) => Math.max(most, scoreOf(one)), Number.NEGATIVE_INFINITY);
  const rivals = live.filter((one) => scoreOf(one) === top);
  const best = rivals.find(({ doubt }) => doubt) ?? rivals.at(-1);
  return (
    best && (best.doubt || rivals.every((one) => isSame(one, best)) ? best : { ...best, doubt: 'ambiguous' })
  );
}
