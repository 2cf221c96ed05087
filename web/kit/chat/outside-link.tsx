import { outsideLink } from '@repartee/shared/text/read-html';
import type { ReactNode } from 'react';

interface OutsideLinkProps {
  url: string | null | undefined;
  className?: string;
  children?: ReactNode;
}

/** Opens in a new tab. With an address that is missing or unsafe, it is plain content. */
export function OutsideLink({ url, className, children }: OutsideLinkProps): ReactNode {
  const link = outsideLink(url);
  if (!link) return <span className={className}>{children}</span>;
  return (
    <a {...link} className={className ?? 'text-accent-ink underline'}>
      {children}
    </a>
  );
}
