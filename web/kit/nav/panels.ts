import type { NameKindName } from '@repartee/shared/authoring/names/kinds';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export interface Named {
  kind: NameKindName;
  name: string;
}

interface Panels {
  isSimulatorOpen: boolean;
  /** What the dialog of names opens on. */
  named?: Named;
  overlay: 'palette' | 'shortcuts' | 'problems' | 'conflict' | 'names' | 'publish' | undefined;
}

export const usePanels = create<Panels>()(
  persist((): Panels => ({ isSimulatorOpen: true, overlay: undefined }), {
    name: 'repartee.frame',
    partialize: ({ isSimulatorOpen }) => ({ isSimulatorOpen }),
  }),
);

export function showOverlay(overlay: Panels['overlay']): void {
  usePanels.setState({ overlay });
}

export function showNames(named?: Named): void {
  usePanels.setState({ overlay: 'names', named });
}

export function closeOverlay(): void {
  showOverlay(undefined);
}

export function toggleSimulator(): void {
  usePanels.setState(({ isSimulatorOpen }) => ({ isSimulatorOpen: !isSimulatorOpen }));
}

export function hideSimulator(): void {
  usePanels.setState({ isSimulatorOpen: false });
}

export const COMPOSER_ID = 'simulator-message';

export function focusSimulator(): void {
  usePanels.setState({ isSimulatorOpen: true });
  requestAnimationFrame(() => document.getElementById(COMPOSER_ID)?.focus());
}
