import type { Role } from '@repartee/shared/access/roles';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useCan } from './actor';
import { cn } from './cn';
import { Spinner } from './spinner';
import { Tooltip } from './tooltip';

const variants = {
  primary: 'bg-accent text-on-accent shadow-card enabled:hover:bg-accent-hover',
  secondary:
    'border border-line-strong bg-surface text-ink shadow-card enabled:hover:bg-subtle aria-pressed:border-accent-ink aria-pressed:bg-accent-soft aria-pressed:text-accent-ink',
  ghost:
    'text-muted enabled:hover:bg-subtle enabled:hover:text-ink aria-expanded:bg-subtle aria-pressed:bg-accent-soft aria-pressed:text-accent-ink',
  danger: 'border border-bad/30 bg-bad-soft text-bad enabled:hover:border-bad',
  dashed:
    'border border-line-strong border-dashed text-muted enabled:hover:border-control enabled:hover:text-ink',
};

const sizes = { md: 'h-8 gap-1.5 px-3', sm: 'h-7 gap-1 px-2.5 text-sm [&>.lucide]:size-3.5' };

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof variants;
  size?: keyof typeof sizes;
  icon?: LucideIcon;
  /** Shows a spinner and blocks clicks. */
  busy?: boolean;
  /** Those with a lesser role do not see it. */
  needs?: Role;
}

export function Button({
  variant = 'secondary',
  size = 'md',
  icon: Icon,
  busy,
  needs = 'viewer',
  disabled,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  if (!useCan(needs)) return null;
  return (
    <button
      type="button"
      disabled={disabled || busy}
      className={cn(
        'inline-flex shrink-0 items-center justify-center whitespace-nowrap rounded-lg font-medium transition-colors disabled:opacity-50',
        variants[variant],
        sizes[size],
        className,
      )}
      {...rest}
    >
      {busy ? <Spinner /> : Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** The tooltip and the accessible name. */
  label: string;
  keys?: string;
}

export function IconButton({ label, keys, size = 'md', className, ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip content={label} keys={keys}>
      <Button
        variant="ghost"
        size={size}
        aria-label={label}
        className={cn('p-0', size === 'md' ? 'size-7' : 'size-6 rounded-md', className)}
        {...rest}
      />
    </Tooltip>
  );
}
