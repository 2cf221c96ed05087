import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { type Tone, toneTints } from './styles';

export const toneIcons: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  info: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleAlert,
};

interface NoticeProps {
  tone?: Tone;
  title?: string;
  action?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, action, className, children }: NoticeProps): ReactNode {
  const Icon = toneIcons[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={cn('flex items-start gap-2 rounded-lg px-3 py-2', toneTints[tone], className)}
    >
      <Icon aria-hidden className="mt-0.5" />
      <div className="wrap-anywhere min-w-0 flex-1">
        {title && <div className="font-semibold">{title}</div>}
        {children && <div className="text-ink">{children}</div>}
      </div>
      {action && <div className="-my-1 flex shrink-0 gap-2 self-center">{action}</div>}
    </div>
  );
}
