import { ChartPie, Columns2, Compass, History, UserRound } from 'lucide-react';

export const views = [
  { path: '/', title: 'Coverage', icon: ChartPie },
  { path: '/explore', title: 'Explore', icon: Compass },
  { path: '/compare', title: 'Side by side', icon: Columns2 },
  { path: '/replay', title: 'Replay', icon: History },
  { path: '/visitor', title: 'Simulated visitor', icon: UserRound },
] as const;

export type ViewPath = (typeof views)[number]['path'];
