import { type ReactNode, useEffect } from 'react';
import { useSession } from '../../kit/bot/store';
import { viewOnDemand } from '../../kit/ui/on-demand';
import { showOverlay, useFrame } from './frame';

const ConflictDialog = viewOnDemand(async () => (await import('./conflict-dialog')).ConflictDialog);

/** Opens by itself for each new conflict, and again from the top bar if it was put off. */
export function Conflicts(): ReactNode {
  const path = useSession((state) => state.conflicts.keys().next().value);
  const isOpen = useFrame((frame) => frame.overlay === 'conflict');
  useEffect(() => {
    if (path !== undefined) showOverlay('conflict');
  }, [path]);
  return isOpen && path !== undefined && <ConflictDialog key={path} path={path} />;
}
