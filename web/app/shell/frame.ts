import type { NameKindName } from '@repartee/shared/authoring/names/kinds';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export interface Named {
  kind: NameKindName;
  name: string;
}

interface Frame {
  isSimulatorOpen: boolean;
  /** What the dialog of names opens on. */
  named?: Named;
  overlay: 'palette' | 'shortcuts' | 'problems' | 'conflict' | 'names' | 'publish' | undefined;
}

export const useFrame = create<Frame>()(
  persist((): Frame => ({ isSimulatorOpen: true, overlay: undefined }), {
    name: 'repartee.frame',
    partialize: ({ isSimulatorOpen }) => ({ isSimulatorOpen }),
  }),
);

export function showOverlay(overlay: Frame['overlay']): void {
  useFrame.setState({ overlay });
}

export function showNames(named?: Named): void {
  useFrame.setState({ overlay: 'names', named });
}

export function closeOverlay(): void {
  showOverlay(undefined);
}

export function toggleSimulator(): void {
  useFrame.setState(({ isSimulatorOpen }) => ({ isSimulatorOpen: !isSimulatorOpen }));
}

export function hideSimulator(): void {
  useFrame.setState({ isSimulatorOpen: false });
}

export const COMPOSER_ID = 'simulator-message';

export function focusSimulator(): void {
  useFrame.setState({ isSimulatorOpen: true });
  requestAnimationFrame(() => document.getElementById(COMPOSER_ID)?.focus());
}
