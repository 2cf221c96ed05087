import { startsWith } from '@repartee/shared/bot/path';
import { ArrowDown, ArrowUp, CopyPlus, GripVertical, Trash2 } from 'lucide-react';
import {
  createContext,
  type DragEvent,
  type KeyboardEvent,
  type ReactNode,
  use,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { cn } from '../ui/cn';
import { MenuItem, MenuSeparator, MoreMenu } from '../ui/menu';
import { type Binding, itemsOf } from './binding';
import { type Form, useForm } from './form-context';

interface Slot {
  list: Binding;
  index: number;
  moveTo(index: number): void;
}

const SlotContext = createContext<Slot | undefined>(undefined);
let dragged: (Slot & { form: Form }) | undefined;

export const FIRST_INPUT = 'textarea, input:not([aria-hidden]), [data-picker]';

/** Puts the focus on what was just added or moved: the first match of `selector` in an item, else its grip. */
export function useItemFocus<Holder extends HTMLElement>() {
  const holder = useRef<Holder>(null);
  const [wanted, setWanted] = useState<{ index: number; selector: string }>();
  useLayoutEffect(() => {
    const item = wanted && holder.current?.querySelectorAll(':scope [data-items]')[0]?.children[wanted.index];
    const control = item?.querySelector<HTMLElement>(wanted?.selector ?? '') ?? item?.querySelector('button');
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }, [wanted]);
  return { holder, focusItem: (index: number, selector = FIRST_INPUT) => setWanted({ index, selector }) };
}

interface SortableProps {
  list: Binding;
  /** Draws one item, with a `DragHandle` and an `ItemMenu` somewhere in it. */
  drawItem(index: number): ReactNode;
  /** Draws the button that calls `add`. */
  drawAdd(add: (item: unknown) => void): ReactNode;
  className?: string;
}

/** A list whose items are reordered by drag or by keyboard. Actions can also be dragged into another list. */
export function Sortable({ list, drawItem, drawAdd, className }: SortableProps): ReactNode {
  const form = useForm();
  const items = itemsOf(list);
  const { holder, focusItem } = useItemFocus<HTMLDivElement>();
  const [gap, setGap] = useState<number>();

  function moveWithin(from: number, to: number) {
    if (to < 0 || to >= items.length || to === from) return;
    list.set(items.toSpliced(from, 1).toSpliced(to, 0, items[from]));
    focusItem(to, '[data-grip]');
  }

  function gapAt(event: DragEvent): number | undefined {
    if (!dragged || dragged.form.file !== form.file) return undefined;
    const source = dragged.list;
    const areActions = source.shape.widget === 'actions' && list.shape.widget === 'actions';
    const fits = areActions ? !startsWith(list.path, [...source.path, dragged.index]) : isSame(source, list);
    if (!fits) return undefined;
    event.preventDefault();
    event.stopPropagation();
    const boxes = [...(holder.current?.querySelector('[data-items]')?.children ?? [])].map((item) =>
      item.getBoundingClientRect(),
    );
    return boxes.filter(({ top, height }) => event.clientY > top + height / 2).length;
  }

  function drop(event: DragEvent) {
    const to = gapAt(event);
    setGap(undefined);
    if (to === undefined || !dragged) return;
    const { list: source, index } = dragged;
    dragged = undefined;
    if (isSame(source, list)) moveWithin(index, to > index ? to - 1 : to);
    else form.move([...source.path, index], [...list.path, to]);
  }

  const line =
    'before:absolute before:inset-x-0 before:-top-1.25 before:h-0.5 before:rounded before:bg-accent';
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: each item's grip and menu do the same by keyboard
    <div
      ref={holder}
      className={cn('flex flex-col gap-2', className)}
      onDragOver={(event) => setGap(gapAt(event))}
      onDragLeave={() => setGap(undefined)}
      onDrop={drop}
    >
      <ol data-items className="flex flex-col gap-[inherit] empty:hidden">
        {items.map((_, index) => (
          <li
            key={index}
            data-path={[...list.path, index].join('/')}
            className={cn(
              'relative rounded-xl ring-accent-ink/50 data-pointed:ring-1',
              gap === index && line,
            )}
          >
            <SlotContext value={{ list, index, moveTo: (to) => moveWithin(index, to) }}>
              {drawItem(index)}
            </SlotContext>
          </li>
        ))}
      </ol>
      <div className={cn('relative flex', gap === items.length && line)}>
        {drawAdd((item) => {
          list.set([...items, item]);
          focusItem(items.length);
        })}
      </div>
    </div>
  );
}

function isSame(a: Binding, b: Binding): boolean {
  return a.path.length === b.path.length && startsWith(a.path, b.path);
}

export function DragHandle({ name }: { name: string }): ReactNode {
  const slot = use(SlotContext);
  const form = useForm();
  if (!slot) return null;

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    slot?.moveTo(slot.index + (event.key === 'ArrowUp' ? -1 : 1));
  }

  function onDragStart(event: DragEvent) {
    dragged = slot && { ...slot, form };
    event.dataTransfer.effectAllowed = 'move';
    event.dataTransfer.setData('application/x-repartee-item', name);
    event.dataTransfer.setDragImage(event.currentTarget.closest('li') ?? event.currentTarget, 12, 12);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: Firefox cannot drag a button
    <span
      data-grip
      role="button"
      tabIndex={0}
      draggable
      aria-label={`Reorder ${name}`}
      title="Drag, or press the up and down arrows"
      className="-mx-1 grid size-6 shrink-0 cursor-grab place-items-center rounded-md text-muted hover:text-ink"
      onKeyDown={onKeyDown}
      onDragStart={onDragStart}
      onDragEnd={() => {
        dragged = undefined;
      }}
    >
      <GripVertical aria-hidden className="size-3.5" />
    </span>
  );
}

export function ItemMenu({ name, children }: { name: string; children?: ReactNode }): ReactNode {
  const slot = use(SlotContext);
  if (!slot) return null;
  const { list, index, moveTo } = slot;
  const items = itemsOf(list);
  return (
    <MoreMenu needs="editor" label={`Options for ${name}`}>
      {children}
      <MenuItem icon={CopyPlus} onSelect={() => list.set(items.toSpliced(index, 0, items[index]))}>
        Duplicate
      </MenuItem>
      <MenuItem icon={ArrowUp} disabled={index === 0} onSelect={() => moveTo(index - 1)}>
        Move up
      </MenuItem>
      <MenuItem icon={ArrowDown} disabled={index === items.length - 1} onSelect={() => moveTo(index + 1)}>
        Move down
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Trash2} danger onSelect={() => list.set(items.toSpliced(index, 1))}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
}
