import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type ThemeChoice = 'system' | 'light' | 'dark';

export const useThemeChoice = create<{ choice: ThemeChoice }>()(
  persist((): { choice: ThemeChoice } => ({ choice: 'system' }), { name: 'repartee.theme' }),
);

export function chooseTheme(choice: ThemeChoice): void {
  useThemeChoice.setState({ choice });
}

/** Keeps the page's `data-theme` in step with the choice; the style sheet does the rest. */
export function applyTheme(): void {
  const apply = () => {
    document.documentElement.dataset.theme = useThemeChoice.getState().choice;
  };
  apply();
  useThemeChoice.subscribe(apply);
}

const systemDark = () => matchMedia('(prefers-color-scheme: dark)');

function watchSystem(onChange: () => void): () => void {
  const query = systemDark();
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

/** The theme in force, for libraries that cannot read the tokens. */
export function useTheme(): 'light' | 'dark' {
  const choice = useThemeChoice((state) => state.choice);
  const dark = useSyncExternalStore(watchSystem, () => systemDark().matches);
  if (choice !== 'system') return choice;
  return dark ? 'dark' : 'light';
}
