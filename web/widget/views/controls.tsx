/** @jsxImportSource preact */
import type { Choice } from '@repartee/shared/bot/reply';
import { outsideLink } from '@repartee/shared/text/read-html';
import { ArrowUpRight, type IconNode } from 'lucide';
import { type ButtonHTMLAttributes, type ComponentChildren, h, type VNode } from 'preact';
import { usePanel } from './context';

export function Icon({ of }: { of: IconNode }): VNode {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

type IconButtonProps = ButtonHTMLAttributes<HTMLButtonElement> & { icon: IconNode; label: string };

export function IconButton({ icon, label, ...rest }: IconButtonProps): VNode {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...rest}>
      <Icon of={icon} />
    </button>
  );
}

/** With an address that is missing or unsafe, it is plain content. */
export function Link({ url, ...rest }: { url?: string; class?: string; children: ComponentChildren }): VNode {
  const link = outsideLink(url);
  return link ? <a {...link} {...rest} /> : <span {...rest} />;
}

export function ChoiceButton({ choice }: { choice: Choice & { description?: string } }): VNode {
  const { press } = usePanel();
  const { title, payload, url, description } = choice;
  const label = (
    <span dir="auto">
      {title}
      {description && <small>{description}</small>}
    </span>
  );
  return url !== undefined && payload === undefined ? (
    <Link url={url} class="choice">
      {label}
      <Icon of={ArrowUpRight} />
    </Link>
  ) : (
    <button
      type="button"
      class="choice"
      onClick={() => press(payload ? { payload, title } : { text: title })}
    >
      {label}
    </button>
  );
}

/** `bars` lie across the foot of a card, and `rows` are the lines of a list. */
export function Choices({ of, look }: { of: Choice[]; look: 'pills' | 'bars' | 'rows' }): VNode | null {
  if (of.length === 0) return null;
  return (
    <div class={look}>
      {of.map((choice) => (
        <ChoiceButton choice={choice} />
      ))}
    </div>
  );
}
