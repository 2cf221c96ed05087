import type { Bot } from '@repartee/shared/bot/bot';
import type { Point } from '@repartee/shared/bot/graph/layout';
import type { ReactFlowInstance, Viewport } from '@xyflow/react';
import { getBot, getBotId } from '../../../kit/bot/store';
import { type DrawnCard, drawnCardsOf } from '../drawing/cards';
import type { Line } from '../drawing/line';
import { drawnBot } from '../drawn-bot';
import { type Box, boundsOf, boxesOf } from '../layout/geometry';
import { layoutOf } from '../layout/positions';
import { fitted, OPENING_ZOOM, READABLE_ZOOM, revealing, type Size, TITLES_ZOOM } from '../layout/viewport';
import { CANVAS_ID } from '../selection';

type View = Pick<ReactFlowInstance, 'getViewport' | 'setViewport' | 'screenToFlowPosition' | 'zoomTo'>;

let view: View | undefined;
const lastViewports = new Map<string, Viewport>();

function canvasBox(): DOMRect {
  return document.getElementById(CANVAS_ID)?.getBoundingClientRect() ?? new DOMRect();
}

function motion(): { duration: number; interpolate: 'linear' } {
  return {
    duration: matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 180,
    interpolate: 'linear',
  };
}

function allBounds(bot: Bot): Box {
  return boundsOf(boxesOf(drawnCardsOf(bot).values(), layoutOf(bot)));
}

/** All of the bot if it can be read at that size, else as much as fits around its start. */
function firstViewport(bot: Bot, size: Size): Viewport {
  const whole = fitted(allBounds(bot), size, OPENING_ZOOM);
  const [start] = drawnCardsOf(bot).values();
  const [box] = boxesOf(start ? [start] : [], layoutOf(bot));
  return box ? revealing(box, whole, size) : whole;
}

/** Takes charge of a canvas, and shows what was last in view of this bot. */
export function attachCamera(instance: View): void {
  view = instance;
  void view.setViewport(lastViewports.get(getBotId()) ?? firstViewport(drawnBot(getBot()), canvasBox()));
}

export function rememberViewport(viewport: Viewport): void {
  lastViewports.set(getBotId(), viewport);
}

export function fitAll(): void {
  void view?.setViewport(fitted(allBounds(drawnBot(getBot())), canvasBox()), motion());
}

export function zoomBy(factor: number): void {
  void view?.zoomTo(view.getViewport().zoom * factor, motion());
}

export function resetZoom(): void {
  void view?.zoomTo(1, motion());
}

/** Pans just enough to show a card, or one line of it. From too far off to read it, it zooms in. */
export function reveal(card: DrawnCard, line?: Line): void {
  const [whole] = boxesOf([card], layoutOf(drawnBot(getBot())));
  if (!view || !whole) return;
  const box = line ? { ...whole, y: whole.y + line.top, height: line.height } : whole;
  const [now, size] = [view.getViewport(), canvasBox()];
  const next =
    now.zoom < TITLES_ZOOM
      ? revealing(box, fitted(whole, size, READABLE_ZOOM), size)
      : revealing(box, now, size);
  if (next.x !== now.x || next.y !== now.y) void view.setViewport(next, motion());
}

/** Shows a card beside the one that leads to it, zooming out as far as both can still be read. */
export function revealBeside(from: DrawnCard, to: DrawnCard): void {
  const boxes = boxesOf([from, to], layoutOf(drawnBot(getBot())));
  const [, target] = boxes;
  if (!view || !target) return;
  const [now, size, both] = [view.getViewport(), canvasBox(), boundsOf(boxes)];
  const around = fitted(both, size, READABLE_ZOOM);
  const next = around.zoom < now.zoom ? around : revealing(both, now, size);
  void view.setViewport(revealing(target, next, size), motion());
}

export function pointAt(screen: Point): Point {
  return view?.screenToFlowPosition(screen) ?? screen;
}

export function middleOfView(): Point {
  const { x, y, width, height } = canvasBox();
  return pointAt({ x: x + width / 2, y: y + height / 2 });
}
