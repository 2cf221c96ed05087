import { type KeyboardEvent, type PointerEvent, type ReactNode, useId, useRef, useState } from 'react';
import { cn } from './cn';

interface SplitProps {
  /** Names the panel for screen readers, and its remembered size. */
  name: string;
  side: 'left' | 'right' | 'bottom';
  /** The panel's size in pixels, until it is resized. */
  size: number;
  min?: number;
  /** Nothing here gives all the room to `children`, which stay mounted. */
  panel: ReactNode;
  /** Lets the panel be dragged shut, and shut or opened with Enter on its edge. */
  collapsible?: boolean;
  /** For a panel that has a button of its own to bring it back. */
  onShut?(): void;
  children: ReactNode;
}

const MAX_SHARE = 0.75;
const KEY_STEP = 32;
const arrows = {
  left: { ArrowRight: 1, ArrowLeft: -1 },
  right: { ArrowLeft: 1, ArrowRight: -1 },
  bottom: { ArrowUp: 1, ArrowDown: -1 },
};

/** The work, with a resizable panel on one side. Fills its parent. */
export function Split({ panel, children, ...settings }: SplitProps): ReactNode {
  const { side } = settings;
  const aside = panel ? <SidePanel {...settings}>{panel}</SidePanel> : null;
  return (
    <div
      className={cn('flex size-full min-h-0 min-w-0 flex-1 overflow-hidden', side === 'bottom' && 'flex-col')}
    >
      {side === 'left' && aside}
      <div className={cn('flex flex-1 flex-col overflow-auto', side === 'bottom' ? 'min-h-20' : 'min-w-50')}>
        {children}
      </div>
      {side !== 'left' && aside}
    </div>
  );
}

function SidePanel(props: Omit<SplitProps, 'panel'>): ReactNode {
  const { name, side, min = 180, collapsible = true, onShut, children } = props;
  const key = `repartee.panel.${name}`;
  const [chosenSize, setSize] = useState(() => Number(localStorage.getItem(key)));
  const size = chosenSize || props.size;
  const [isShut, setShut] = useState(false);
  const id = useId();
  const panel = useRef<HTMLDivElement>(null);
  const isBelow = side === 'bottom';
  const lengthOf = (element?: Element | null) =>
    (isBelow ? element?.clientHeight : element?.clientWidth) ?? 0;

  /** A collapsible panel shuts when it is dragged below half of its least size. */
  function resize(wanted: number) {
    const shuts = collapsible && wanted < min / 2;
    setShut(shuts);
    if (shuts) return onShut?.();
    const next = Math.round(
      Math.max(min, Math.min(wanted, MAX_SHARE * lengthOf(panel.current?.parentElement))),
    );
    setSize(next);
    localStorage.setItem(key, String(next));
  }

  function follow({ currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    const box = panel.current?.getBoundingClientRect();
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
    resize({ left: clientX - box.left, right: box.right - clientX, bottom: box.bottom - clientY }[side]);
  }

  function onKeyDown(event: KeyboardEvent) {
    const steps = Object.entries(arrows[side]).map(([arrow, sign]) => [
      arrow,
      lengthOf(panel.current) + sign * KEY_STEP,
    ]);
    const sizes: Record<string, number> = {
      Home: min,
      End: Number.POSITIVE_INFINITY,
      ...Object.fromEntries(steps),
    };
    const wanted = event.key === 'Enter' && collapsible ? 0 : sizes[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    resize(isShut ? size : wanted);
  }

  const edge = (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> cannot have the pseudo-element that widens the grip
    <div
      role="separator"
      tabIndex={0}
      aria-label={`Resize ${name}`}
      aria-controls={id}
      aria-orientation={isBelow ? 'horizontal' : 'vertical'}
      aria-valuenow={isShut ? 0 : size}
      aria-valuemax={Math.max(size, isBelow ? innerHeight : innerWidth)}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => event.button === 0 && event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={follow}
      onDoubleClick={() => resize(props.size)}
      className={cn(
        'relative z-20 shrink-0 touch-none select-none bg-line outline-none ring-accent before:absolute hover:bg-accent focus-visible:bg-accent focus-visible:ring-1 active:bg-accent active:ring-1',
        isBelow
          ? 'h-px cursor-row-resize before:inset-x-0 before:-inset-y-1'
          : 'w-px cursor-col-resize before:-inset-x-1 before:inset-y-0',
      )}
    />
  );
  const [length, least, most] = [isShut ? 0 : size, isShut ? 0 : min, `${100 * MAX_SHARE}%`];
  return (
    <>
      {side !== 'left' && edge}
      <div
        ref={panel}
        id={id}
        inert={isShut}
        style={
          isBelow
            ? { height: length, minHeight: least, maxHeight: most }
            : { width: length, minWidth: least, maxWidth: most }
        }
        // A panel below takes all the room that it may while its content has `data-tall`.
        className="flex flex-col overflow-auto bg-surface has-[>[data-tall]]:h-full!"
      >
        {children}
      </div>
      {side === 'left' && edge}
    </>
  );
}
