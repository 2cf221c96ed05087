import type { Place } from '@repartee/shared/bot/problem';
import { cachedBy } from '@repartee/shared/cache';
import { edgeKeysOf, rowKeysOf } from '@repartee/shared/insights/traffic-keys';
import { ownValue } from '@repartee/shared/json';
import { placeKey } from '@repartee/shared/testing/tally';
import { create } from 'zustand';
import type { Traffic } from '../../kit/api/client';
import { getBot } from '../../kit/bot/store';
import { usePainting } from '../tests/painting';
import type { Period } from './periods';

/** Traffic is drawn while there is a period. */
export const useTraffic = create<{ period?: Period; traffic?: Traffic }>(() => ({}));

// Coverage colours the same rows, so one gives way to the other.
usePainting.subscribe(({ isOn }) => isOn && showTraffic(undefined));

export function showTraffic(period: Period | undefined): void {
  if (period) usePainting.setState({ isOn: false });
  useTraffic.setState({ period });
}

interface Flow {
  turns: number;
  /** Of the busiest row's. */
  share: number;
}

const busiest = cachedBy(({ rows }: Traffic) => Math.max(1, ...Object.values(rows)));

/** Each row and edge asks for itself, so new counts redraw only what they change. */
function useFlow(kind: keyof Traffic, keyOf: () => string | undefined): Flow | undefined {
  const turns = useTraffic(({ traffic }) => traffic && (ownValue(traffic[kind], keyOf() ?? '') ?? 0));
  const most = useTraffic(({ traffic }) => (traffic ? busiest(traffic) : 1));
  return turns === undefined ? undefined : { turns, share: Math.min(turns / most, 1) };
}

export function useRowFlow(place: Place): Flow | undefined {
  return useFlow('rows', () => rowKeysOf(getBot()).get(placeKey(place)));
}

export function useEdgeFlow(linksOfEdge: () => readonly { id: string }[]): Flow | undefined {
  return useFlow('edges', () => edgeKeysOf(getBot()).get(linksOfEdge()[0]?.id ?? ''));
}
