import { useViewportStore } from '@xyflow/react';
import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../kit/ui/button';
import { TrafficButton } from '../../insights/traffic-button';
import { CoverageButton } from '../../tests/coverage-button';
import { fitAll, resetZoom, zoomBy } from './camera';
import { ZOOM_STEP } from './keys';
import { SearchButton } from './search';

/** What changes how the canvas is seen, and nothing in the bot. */
export function ViewBar(): ReactNode {
  return (
    <div className="pointer-events-none absolute inset-x-3 bottom-3 z-10 flex flex-wrap-reverse gap-1.5 *:pointer-events-auto">
      <ZoomButtons />
      <SearchButton />
      <CoverageButton />
      <TrafficButton />
    </div>
  );
}

function ZoomButtons(): ReactNode {
  const percent = useViewportStore(({ transform }) => Math.round(transform[2] * 100));
  return (
    <div className="flex h-8 items-center rounded-lg border border-line-strong bg-surface p-0.5 shadow-card">
      <IconButton icon={Minus} size="sm" label="Zoom out" keys="-" onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <Button
        variant="ghost"
        size="sm"
        title="Zoom to 100%"
        className="h-6 w-11 rounded-md px-0 text-ink tabular-nums"
        onClick={resetZoom}
      >
        {percent}%
      </Button>
      <IconButton icon={Plus} size="sm" label="Zoom in" keys="+" onClick={() => zoomBy(ZOOM_STEP)} />
      <Button variant="ghost" size="sm" className="h-6 rounded-md px-2 text-ink" onClick={fitAll}>
        Fit
      </Button>
    </div>
  );
}
