import type { Place } from '@repartee/shared/bot/problem';
import { cachedBy } from '@repartee/shared/cache';
import type { CoverageItem } from '@repartee/shared/testing/coverage';
import { placeKey } from '@repartee/shared/testing/tally';
import { create } from 'zustand';
import { useResults } from './results';

export type Coverage = 'tested' | 'partly tested' | 'untested';

export const useCoverageOverlay = create(() => ({ isOn: false }));

const coverageOf = cachedBy((items: readonly CoverageItem[]) => {
  const rows = new Map<string, Coverage>();
  for (const { id, row, covered } of items) if (id === row) rows.set(row, covered ? 'tested' : 'untested');
  for (const { kind, row = '', covered } of items)
    if (kind === 'branch' && !covered && rows.get(row) === 'tested') rows.set(row, 'partly tested');
  const links = new Map(items.flatMap(({ kind, id, covered }) => (kind === 'edge' ? [[id, covered]] : [])));
  return { rows, links };
});

/** Each row and edge asks for itself, so new results redraw only what they change. */
function useCoverage(
  pick: (coverage: ReturnType<typeof coverageOf>) => Coverage | undefined,
): Coverage | undefined {
  const isOn = useCoverageOverlay((overlay) => overlay.isOn);
  return useResults(({ report }) => (isOn && report ? pick(coverageOf(report.coverage)) : undefined));
}

export function useRowCoverage(place: Place): Coverage | undefined {
  return useCoverage(({ rows }) => rows.get(placeKey(place)));
}

/** One edge may stand for several links. */
export function useEdgeCoverage(linksOfEdge: () => readonly { id: string }[]): Coverage | undefined {
  return useCoverage(({ links }) => {
    const covered = linksOfEdge().map(({ id }) => links.get(id));
    if (covered.length === 0) return undefined;
    return covered.every(Boolean) ? 'tested' : covered.some(Boolean) ? 'partly tested' : 'untested';
  });
}

export const coverageTones = { tested: 'good', 'partly tested': 'warn', untested: 'bad' } as const;
