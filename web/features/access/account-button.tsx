import { lazy, type ReactNode, Suspense } from 'react';
import { useAccess } from '../../kit/ui/actor';

const AccountMenu = lazy(async () => ({ default: (await import('./account-menu')).AccountMenu }));

/** Opens the account's menu. It draws nothing on a server where nobody signs in. */
export function AccountButton({ botId }: { botId?: string }): ReactNode {
  const actor = useAccess((access) => access.actor);
  return <Suspense>{actor?.account && <AccountMenu {...{ actor, botId }} />}</Suspense>;
}
