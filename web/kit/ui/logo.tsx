import type { ReactNode } from 'react';
import { Link } from 'wouter';

export function Logo(): ReactNode {
  return (
    <div className="flex w-18 shrink-0 justify-center">
      <Link href="/" className="rounded-lg">
        <img src="/favicon.svg" alt="All bots" className="size-6.5" />
      </Link>
    </div>
  );
}
