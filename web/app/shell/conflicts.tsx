import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { useSession } from '../../kit/bot/store';
import { showOverlay, usePanels } from '../../kit/nav/panels';

const ConflictDialog = lazy(async () => ({ default: (await import('./conflict-dialog')).ConflictDialog }));

/** Opens by itself for each new conflict, and again from the top bar if it was put off. */
export function Conflicts(): ReactNode {
  const path = useSession((state) => state.conflicts.keys().next().value);
  const isOpen = usePanels((panels) => panels.overlay === 'conflict');
  useEffect(() => {
    if (path !== undefined) showOverlay('conflict');
  }, [path]);
  return <Suspense>{isOpen && path !== undefined && <ConflictDialog key={path} path={path} />}</Suspense>;
}
