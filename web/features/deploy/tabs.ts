import { Code, History, type LucideIcon, MessageCircle, Send } from 'lucide-react';
import { type ComponentType, lazy } from 'react';

export interface DeployTab {
  /** Its part of the URL. The tab's own router starts after it. */
  id: string;
  title: string;
  icon: LucideIcon;
  Component: ComponentType;
}

function tab(id: string, title: string, icon: LucideIcon, load: () => Promise<ComponentType>): DeployTab {
  return { id, title, icon, Component: lazy(async () => ({ default: await load() })) };
}

/** Deploy opens on the first. */
// biome-ignore format: one tab a line
export const deployTabs: DeployTab[] = [
  tab('releases', 'Releases', History, async () => (await import('./releases/releases-tab')).ReleasesTab),
  tab('widget', 'Web widget', MessageCircle, async () => (await import('./widget-setup/widget-tab')).WidgetTab),
  tab('channels', 'Channels', Send, async () => (await import('./channels/channels-tab')).ChannelsTab),
  tab('api', 'API', Code, async () => (await import('./api-tab/api-tab')).ApiTab),
];
