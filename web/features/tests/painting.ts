import type { Place } from '@repartee/shared/bot/problem';
import { cachedBy } from '@repartee/shared/cache';
import type { CoverageItem } from '@repartee/shared/testing/coverage';
import { placeKey } from '@repartee/shared/testing/tally';
import { create } from 'zustand';
import { useResults } from './results';

export type Paint = 'tested' | 'partly tested' | 'untested';

export const usePainting = create(() => ({ isOn: false }));

const paintsOf = cachedBy((items: readonly CoverageItem[]) => {
  const rows = new Map<string, Paint>();
  for (const { id, row, covered } of items) if (id === row) rows.set(row, covered ? 'tested' : 'untested');
  for (const { kind, row = '', covered } of items)
    if (kind === 'branch' && !covered && rows.get(row) === 'tested') rows.set(row, 'partly tested');
  const links = new Map(items.flatMap(({ kind, id, covered }) => (kind === 'edge' ? [[id, covered]] : [])));
  return { rows, links };
});

/** Each row and edge asks for itself, so new results redraw only what they change. */
function usePaint(pick: (paints: ReturnType<typeof paintsOf>) => Paint | undefined): Paint | undefined {
  const isOn = usePainting((painting) => painting.isOn);
  return useResults(({ report }) => (isOn && report ? pick(paintsOf(report.coverage)) : undefined));
}

export function useRowPaint(place: Place): Paint | undefined {
  return usePaint(({ rows }) => rows.get(placeKey(place)));
}

/** One edge may stand for several links. */
export function useEdgePaint(linksOfEdge: () => readonly { id: string }[]): Paint | undefined {
  return usePaint(({ links }) => {
    const covered = linksOfEdge().map(({ id }) => links.get(id));
    return covered.every(Boolean) ? 'tested' : covered.some(Boolean) ? 'partly tested' : 'untested';
  });
}

export const paintTones = { tested: 'good', 'partly tested': 'warn', untested: 'bad' } as const;
