import { lazy, type ReactNode, Suspense } from 'react';
import { useAccess } from './actor';

const AccountMenu = lazy(async () => ({ default: (await import('./account-menu')).AccountMenu }));

/** Nothing, where nobody signs in. */
export function AccountButton({ botId }: { botId?: string }): ReactNode {
  const actor = useAccess((access) => access.actor);
  return <Suspense>{actor?.account && <AccountMenu {...{ actor, botId }} />}</Suspense>;
}
