import type { Card, Reply } from '@repartee/shared/bot/reply';
import { ChevronLeft, ChevronRight, ImageOff, List, type LucideIcon } from 'lucide-react';
import { createElement, type ReactNode, useRef, useState } from 'react';
import { Choices, choiceLooks } from './choices';
import { mediaSrc } from './media-src';
import { OutsideLink } from './outside-link';

export const cardStyle =
  'wrap-anywhere flex flex-col overflow-hidden rounded-xl border border-line-strong bg-surface';
const wideCard = `${cardStyle} w-64 max-w-full`;

export function Picture({
  url,
  alt = '',
  className,
}: {
  url: string;
  alt?: string;
  className: string;
}): ReactNode {
  const [failed, setFailed] = useState<string>();
  const src = mediaSrc(url);
  if (src && failed !== src) {
    return (
      <img
        src={src}
        alt={alt}
        referrerPolicy="no-referrer"
        onError={() => setFailed(src)}
        className={`w-full bg-subtle object-cover ${className}`}
      />
    );
  }
  return (
    <div
      title={url}
      className={`flex min-h-20 items-center justify-center gap-1.5 bg-subtle text-muted text-sm ${className}`}
    >
      <ImageOff aria-hidden /> Picture not available
    </div>
  );
}

export function CardView({
  card,
  shape = 'horizontal',
  className = wideCard,
}: {
  card: Card;
  shape?: 'horizontal' | 'square';
  className?: string;
}): ReactNode {
  return (
    <div className={className}>
      <OutsideLink url={card.url} className="block flex-1 -outline-offset-2">
        {card.image && (
          <Picture url={card.image} className={shape === 'square' ? 'aspect-square' : 'aspect-[1.91]'} />
        )}
        <span className="block px-3 py-2">
          <span className="block font-semibold">{card.title}</span>
          {card.subtitle && (
            <span className="block whitespace-pre-wrap text-muted text-sm">{card.subtitle}</span>
          )}
        </span>
      </OutsideLink>
      <Choices choices={card.buttons} look="bar" />
    </div>
  );
}

const CARD_STEP = 192;

export function Carousel({ reply }: { reply: Extract<Reply, { type: 'carousel' }> }): ReactNode {
  const strip = useRef<HTMLElement>(null);
  const cards = reply.cards.map((card) =>
    createElement(CardView, {
      card,
      shape: reply.image_shape,
      className: `${cardStyle} w-46 shrink-0 snap-start`,
    }),
  );
  const arrow = (Icon: LucideIcon, label: string, direction: number) => (
    <button
      type="button"
      aria-label={label}
      onClick={() => strip.current?.scrollBy({ left: direction * CARD_STEP, behavior: 'smooth' })}
      className="grid size-6 place-items-center rounded-md hover:bg-subtle hover:text-ink"
    >
      <Icon aria-hidden />
    </button>
  );
  return (
    <div>
      {createElement(
        'section',
        {
          ref: strip,
          'aria-label': 'Cards',
          tabIndex: 0,
          className: 'flex snap-x gap-2 overflow-x-auto rounded-xl [scrollbar-width:none]',
        },
        ...cards,
      )}
      {cards.length > 1 && (
        <div className="mt-0.5 flex items-center justify-end text-muted text-sm">
          <span className="mr-1">{cards.length} cards</span>
          {arrow(ChevronLeft, 'Earlier cards', -1)}
          {arrow(ChevronRight, 'Later cards', 1)}
        </div>
      )}
    </div>
  );
}

export function ListCard({ reply }: { reply: Extract<Reply, { type: 'list' }> }): ReactNode {
  const [isOpen, setOpen] = useState(true);
  const sections = reply.sections.flatMap(({ title, rows }) => [
    title && createElement('p', { className: 'px-3 pt-1.5 font-semibold text-muted text-xs' }, title),
    createElement(Choices, { choices: rows, look: 'row' }),
  ]);
  return (
    <div className={wideCard}>
      <div data-from="bot" className="whitespace-pre-wrap px-3 py-2">
        {reply.header && <p className="font-semibold">{reply.header}</p>}
        {reply.text}
        {reply.footer && <p className="text-muted text-sm">{reply.footer}</p>}
      </div>
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className={choiceLooks.bar}
      >
        <List aria-hidden className="size-3.5" /> {reply.button}
      </button>
      {isOpen && createElement('div', { className: 'border-t py-1' }, ...sections)}
    </div>
  );
}

interface IconCardProps {
  icon: LucideIcon;
  title: string;
  detail?: string;
  url?: string;
  children?: ReactNode;
}

/** A document, a place, a contact: an icon and two lines. */
export function IconCard({ icon: Icon, title, detail, url, children }: IconCardProps): ReactNode {
  return (
    <div className={wideCard}>
      <OutsideLink
        url={url}
        className="flex items-center gap-2.5 p-2.5 -outline-offset-2 [&[href]]:hover:bg-canvas"
      >
        <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-accent-soft text-accent-ink">
          <Icon aria-hidden />
        </span>
        <span className="min-w-0">
          <span className="block font-medium">{title}</span>
          {detail && <span className="block text-muted text-sm">{detail}</span>}
        </span>
      </OutsideLink>
      {children}
    </div>
  );
}
