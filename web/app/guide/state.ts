import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { usePanels } from '../../kit/nav/panels';

interface Guide {
  /** Undefined until it has first been offered. */
  isOpen?: boolean;
  /** The blocks that a bot had when the guide first saw it, which are not the person's work. */
  start?: { botId: string; known: string[] };
  /** Kept, so that restarting the chat unticks nothing. */
  isFinished?: boolean;
}

export const useGuide = create<Guide>()(persist((): Guide => ({}), { name: 'repartee.guide' }));

/** For someone who arrives at the list of bots. A link into a bot has its own errand, and gets no guide. */
export function offerGuide(): void {
  useGuide.setState(({ isOpen = true }) => ({ isOpen }));
}

export function restartGuide(): void {
  useGuide.setState({ isOpen: true }, true);
  usePanels.setState({ isSimulatorOpen: true });
}

export function dismissGuide(): void {
  useGuide.setState({ isOpen: false }, true);
}
