/** @jsxImportSource preact */
import type { Card, Reply } from '@repartee/shared/bot/reply';
import { safeMedia } from '@repartee/shared/text/safe-url';
import { ChevronLeft, ChevronRight, type IconNode, ImageOff } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { usePanel } from './context';
import { Choices, Icon, IconButton, Link } from './controls';

interface PictureProps {
  url: string | undefined;
  class: string;
  alt?: string;
  /** Stands in for a picture that does not load. */
  fallback?: ComponentChildren;
}

export function Picture({ url, alt = '', fallback = <Icon of={ImageOff} />, ...rest }: PictureProps): VNode {
  const [failed, setFailed] = useState<string>();
  const src = safeMedia(url);
  return src && failed !== src ? (
    <img src={src} alt={alt} referrerpolicy="no-referrer" onError={() => setFailed(src)} {...rest} />
  ) : (
    <span class={`${rest.class} missing`} aria-hidden="true">
      {fallback}
    </span>
  );
}

export function CardView({ card, shape = 'horizontal' }: { card: Card; shape?: string }): VNode {
  return (
    <div class="card">
      <Link url={card.url} class="card-body">
        {card.image && <Picture url={card.image} class={`picture ${shape}`} />}
        <span class="caption" dir="auto">
          <strong>{card.title}</strong>
          {card.subtitle && <small>{card.subtitle}</small>}
        </span>
      </Link>
      <Choices of={card.buttons} look="bars" />
    </div>
  );
}

export function Carousel({ reply }: { reply: Extract<Reply, { type: 'carousel' }> }): VNode {
  const { words, dir } = usePanel();
  const strip = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useLayoutEffect(() => {
    const cards = strip.current;
    if (!cards) return;
    const measure = () => setOverflows(cards.scrollWidth > cards.clientWidth + 1);
    const observer = new ResizeObserver(measure);
    observer.observe(cards);
    measure();
    return () => observer.disconnect();
  }, []);
  const move = (cards: number) => () => {
    const step = strip.current?.firstElementChild?.clientWidth ?? 0;
    strip.current?.scrollBy({ left: cards * step * (dir === 'rtl' ? -1 : 1) });
  };
  return (
    <div class="carousel">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <div class="strip" ref={strip} tabIndex={0}>
        {reply.cards.map((card) => (
          <CardView card={card} shape={reply.image_shape} />
        ))}
      </div>
      {overflows && (
        <div class="arrows">
          <IconButton icon={ChevronLeft} label={words.earlier_cards} onClick={move(-1)} />
          <IconButton icon={ChevronRight} label={words.later_cards} onClick={move(1)} />
        </div>
      )}
    </div>
  );
}

export function ListCard({ reply }: { reply: Extract<Reply, { type: 'list' }> }): VNode {
  return (
    <div class="card">
      <div class="caption" dir="auto" data-from="bot">
        {reply.header && <strong>{reply.header}</strong>}
        {reply.text}
        {reply.footer && <small>{reply.footer}</small>}
      </div>
      {reply.sections.map(({ title, rows }) => (
        <div class="section">
          {title && <small dir="auto">{title}</small>}
          <Choices of={rows} look="rows" />
        </div>
      ))}
    </div>
  );
}

/** A document, a place, a contact: an icon and two lines. */
export function IconCard(props: { icon: IconNode; title: string; detail?: string; url: string }): VNode {
  return (
    <Link url={props.url} class="card icon-card">
      <span class="tile">
        <Icon of={props.icon} />
      </span>
      <span>
        <strong dir="auto">{props.title}</strong>
        {props.detail && (
          <small>
            <bdi>{props.detail}</bdi>
          </small>
        )}
      </span>
    </Link>
  );
}
