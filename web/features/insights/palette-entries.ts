import { ChartColumn } from 'lucide-react';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { goTo } from '../../kit/nav/places';
import { query } from '../../kit/nav/urls';
import { headlines } from './headlines';

export function insightEntries(): PaletteEntry[] {
  return Object.entries(headlines).map(([chart, { title }]) => ({
    group: 'Insights',
    title: `${title} over time`,
    icon: ChartColumn,
    run: () => goTo(`insights${query({ chart })}`),
  }));
}
