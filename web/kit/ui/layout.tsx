import { ChevronRight, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'wouter';
import { cn } from './cn';
import { scrollIntoView } from './scroll';
import { Split } from './split';

interface PanelHeaderProps {
  title?: ReactNode;
  /** Sits at the far end. */
  actions?: ReactNode;
  className?: string;
  /** Follows the title: tabs, badges. */
  children?: ReactNode;
}

/** The bar on top of every panel, so that their lower edges line up. */
export function PanelHeader({ title, actions, className, children }: PanelHeaderProps): ReactNode {
  return (
    <div className={cn('flex h-11 shrink-0 items-center gap-3 border-b bg-surface pr-2.5 pl-3.5', className)}>
      {title && <h2 className="min-w-0 truncate font-semibold">{title}</h2>}
      {children}
      {actions && <div className="ml-auto flex shrink-0 items-center gap-1.5">{actions}</div>}
    </div>
  );
}

/** The scrolling part of a panel. */
export function PanelBody({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return (
    <div
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
      tabIndex={0}
      className={cn('relative min-h-0 flex-1 overflow-auto p-3.5 -outline-offset-2', className)}
      {...rest}
    />
  );
}

/** A panel's body as one column, of the same width on every screen. */
export function PageBody({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return (
    <PanelBody className="p-5">
      <div className={cn('mx-auto flex min-h-full max-w-190 flex-col gap-5 *:shrink-0', className)}>
        {children}
      </div>
    </PanelBody>
  );
}

interface ListLayoutProps {
  title: string;
  actions?: ReactNode;
  /** `ListItem`s and `ListHeading`s. */
  list: ReactNode;
  children: ReactNode;
}

/** A screen with a list on the left and the chosen thing beside it. */
export function ListLayout({ title, actions, list, children }: ListLayoutProps): ReactNode {
  const sidebar = (
    <>
      <PanelHeader title={title} actions={actions} />
      <nav
        aria-label={title}
        className="relative flex min-h-0 flex-1 flex-col gap-px overflow-y-auto p-2 *:shrink-0"
      >
        {list}
      </nav>
    </>
  );
  return (
    <Split name={`${title} list`} side="left" size={212} min={160} panel={sidebar}>
      {children}
    </Split>
  );
}

interface ListItemProps {
  /** A link when given, else a button. */
  href?: string;
  onClick?(): void;
  selected?: boolean;
  expanded?: boolean;
  icon?: LucideIcon;
  depth?: number;
  /** A badge or count after the name. */
  trailing?: ReactNode;
  /** A `MoreMenu`, shown on hover and focus. */
  menu?: ReactNode;
  children: ReactNode;
}

export function ListItem({
  href,
  onClick,
  selected,
  expanded,
  icon: Icon,
  depth = 0,
  trailing,
  menu,
  children,
}: ListItemProps): ReactNode {
  const props = {
    onClick,
    'aria-current': selected || undefined,
    'aria-expanded': expanded,
    style: { paddingLeft: 8 + depth * 14 },
    className: 'flex h-7.5 min-w-0 flex-1 items-center gap-2 rounded-lg pr-2 text-left -outline-offset-2',
    children: (
      <>
        {Icon && <Icon aria-hidden className={cn('size-3.5', !selected && 'text-muted')} />}
        <span className="truncate" title={typeof children === 'string' ? children : undefined}>
          {children}
        </span>
        {trailing !== undefined && (
          <span className="ml-auto flex shrink-0 items-center gap-1 font-normal text-muted text-sm tabular-nums">
            {trailing}
          </span>
        )}
      </>
    ),
  };
  return (
    <div
      ref={selected ? scrollIntoView : undefined}
      className={cn(
        'group flex items-center rounded-lg',
        selected ? 'bg-accent-soft font-semibold text-accent-ink' : 'hover:bg-subtle',
      )}
    >
      {href ? <Link href={href} {...props} /> : <button type="button" {...props} />}
      {menu && (
        <div
          className={cn(
            'pr-1 group-focus-within:flex group-hover:flex has-aria-expanded:flex',
            selected ? 'flex' : 'hidden',
          )}
        >
          {menu}
        </div>
      )}
    </div>
  );
}

export function ListHeading({ action, children }: { action?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="mt-3 flex h-7 items-center justify-between pl-2 first:mt-0">
      <h3 className="font-semibold text-muted text-sm">{children}</h3>
      {action}
    </div>
  );
}

/** Says why a list is empty, or short. */
export function ListNote({ children }: { children: ReactNode }): ReactNode {
  return <p className="px-2 py-1 text-muted text-sm">{children}</p>;
}

export function Card({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={cn('rounded-xl border bg-surface p-3 shadow-card', className)} {...rest} />;
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A titled part of a long page or form. */
export function Section({ title, description, actions, className, children }: SectionProps): ReactNode {
  return (
    <section className={cn('flex flex-col gap-3', className)}>
      <div className="flex items-center justify-between gap-4">
        <div className="min-w-0">
          <h3 className="font-semibold">{title}</h3>
          {description && <p className="text-muted text-sm">{description}</p>}
        </div>
        {actions && <div className="flex shrink-0 items-center gap-1.5">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

export function Disclosure({
  summary,
  className,
  children,
  ...rest
}: ComponentProps<'details'> & { summary: ReactNode }): ReactNode {
  return (
    <details className={cn('[&[open]>summary>.lucide:first-child]:rotate-90', className)} {...rest}>
      <summary className="flex min-h-6 list-none items-center gap-1 rounded font-medium text-muted text-sm hover:text-ink">
        <ChevronRight aria-hidden className="size-3.5 transition-transform" />
        {summary}
      </summary>
      <div className="pt-2">{children}</div>
    </details>
  );
}
