import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface AccessRowProps {
  name: string;
  detail: string;
  picture: ReactNode;
  badge?: ReactNode;
  children: ReactNode;
}

/** A person, an invitation or a key, in an `EntryList`. */
export function AccessRow({ name, detail, picture, badge, children }: AccessRowProps): ReactNode {
  return (
    <li aria-label={name} className="flex items-center gap-3 px-3 py-2.5">
      {picture}
      <div className="min-w-0 flex-1">
        <div className="flex items-center gap-1.5">
          <span className="truncate font-semibold">{name}</span>
          {badge}
        </div>
        <p className="truncate text-muted text-sm">{detail}</p>
      </div>
      {children}
    </li>
  );
}

export function AccessRowIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  return (
    <div className="grid size-8 shrink-0 place-items-center rounded-lg bg-subtle text-muted">
      <Icon aria-hidden />
    </div>
  );
}
