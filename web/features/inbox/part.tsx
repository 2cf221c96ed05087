import type { ReactNode } from 'react';

/** A section of a conversation's details. */
export function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-1.5 border-b px-3.5 py-3 last:border-0">
      <h3 className="font-semibold">{title}</h3>
      {children}
    </section>
  );
}
