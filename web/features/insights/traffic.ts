import type { Place } from '@repartee/shared/bot/problem';
import { cachedBy } from '@repartee/shared/cache';
import { edgeKeysOf, rowKeysOf } from '@repartee/shared/insights/traffic-keys';
import { ownValue } from '@repartee/shared/json';
import { placeKey } from '@repartee/shared/testing/tally';
import { create } from 'zustand';
import type { Traffic } from '../../kit/api/client';
import { getBot } from '../../kit/bot/store';
import { useCoverageOverlay } from '../tests/canvas-coverage';
import type { Period } from './periods';

/** Traffic is drawn while there is a period. */
export const useTraffic = create<{ period?: Period; traffic?: Traffic }>(() => ({}));

// Coverage colours the same rows, so one gives way to the other.
useCoverageOverlay.subscribe(({ isOn }) => isOn && showTraffic(undefined));

export function showTraffic(period: Period | undefined): void {
  if (period) useCoverageOverlay.setState({ isOn: false });
  useTraffic.setState({ period });
}

interface TrafficShare {
  turns: number;
  /** Its turns as a share of the busiest row's, from 0 to 1. */
  share: number;
}

const busiest = cachedBy(({ rows }: Traffic) => Math.max(1, ...Object.values(rows)));

/** Each row and edge asks for itself, so new counts redraw only what they change. */
function useTrafficAt(kind: keyof Traffic, keyOf: () => string | undefined): TrafficShare | undefined {
  const turns = useTraffic(({ traffic }) => traffic && (ownValue(traffic[kind], keyOf() ?? '') ?? 0));
  const most = useTraffic(({ traffic }) => (traffic ? busiest(traffic) : 1));
  return turns === undefined ? undefined : { turns, share: Math.min(turns / most, 1) };
}

export function useRowTraffic(place: Place): TrafficShare | undefined {
  return useTrafficAt('rows', () => rowKeysOf(getBot()).get(placeKey(place)));
}

export function useEdgeTraffic(linksOfEdge: () => readonly { id: string }[]): TrafficShare | undefined {
  return useTrafficAt('edges', () => edgeKeysOf(getBot()).get(linksOfEdge()[0]?.id ?? ''));
}
