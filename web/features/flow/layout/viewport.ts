import type { Viewport } from '@xyflow/react';
import type { Box } from './geometry';

export interface Size {
  width: number;
  height: number;
}

/** Clear of the toolbar above and the zoom buttons below. */
const MARGIN = { x: 28, top: 60, bottom: 56 };
export const MIN_ZOOM = 0.02;
/** Below this, steps could not be read, so cards show their titles large. */
export const TITLES_ZOOM = 0.45;
export const READABLE_ZOOM = 0.7;
/** A bot opens no smaller than this, even if some cards are then out of view. */
export const OPENING_ZOOM = 0.75;

export function fitted(box: Box, { width, height }: Size, minZoom = MIN_ZOOM): Viewport {
  const room = { width: width - 2 * MARGIN.x, height: height - MARGIN.top - MARGIN.bottom };
  const zoom = Math.max(minZoom, Math.min(1, room.width / box.width, room.height / box.height));
  return {
    x: MARGIN.x + Math.max(0, room.width - box.width * zoom) / 2 - box.x * zoom,
    y: MARGIN.top + Math.max(0, room.height - box.height * zoom) / 2 - box.y * zoom,
    zoom,
  };
}

/** The least pan that shows a box, or its start if it is too large. One that is far off goes to the middle. */
export function revealing(box: Box, view: Viewport, { width, height }: Size): Viewport {
  const { zoom } = view;
  const along = (offset: number, start: number, size: number, low: number, high: number) => {
    const [first, last] = [offset + start * zoom, offset + (start + size) * zoom];
    const shift = Math.max(low - first, Math.min(0, high - last));
    const toMiddle = Math.max(low, (low + high - size * zoom) / 2) - first;
    return offset + (Math.abs(shift) > high - low ? toMiddle : shift);
  };
  return {
    x: along(view.x, box.x, box.width, MARGIN.x, width - MARGIN.x),
    y: along(view.y, box.y, box.height, MARGIN.top, height - MARGIN.bottom),
    zoom,
  };
}
