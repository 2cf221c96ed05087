import { channelNames, messagingChannels } from '@repartee/shared/bot/platforms/table';
import { rollbackTarget } from '@repartee/shared/releases/release';
import { Package, Rocket, Send, Undo2 } from 'lucide-react';
import { knownReleases } from '../../kit/bot/releases';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { showOverlay } from '../../kit/nav/panels';
import { goTo } from '../../kit/nav/places';
import { can } from '../../kit/ui/actor';
import { makeLive } from './releases/actions';
import { deployTabs } from './tabs';

const channelPages = [
  ...messagingChannels.map((id) => [id, channelNames[id]] as const),
  ['menus', 'Menus and commands'] as const,
].map(([id, title]) => ({
  title,
  icon: Send,
  run: () => goTo(`deploy/channels/${id}`),
}));

export function deployEntries(): PaletteEntry[] {
  const tabs = deployTabs.map(({ id, title, icon }) => ({ title, icon, run: () => goTo(`deploy/${id}`) }));
  const releases = (knownReleases()?.releases ?? []).map(({ number, note }) => ({
    title: `Release ${number}`,
    detail: note ?? undefined,
    icon: Package,
    run: () => goTo(`deploy/releases/${number}`),
  }));
  return [...(can('editor') ? commands() : []), ...tabs, ...channelPages, ...releases].map((entry) => ({
    ...entry,
    group: 'Deploy',
  }));
}

function commands(): Omit<PaletteEntry, 'group'>[] {
  const publish = { title: 'Publish the draft', icon: Rocket, run: () => showOverlay('publish') };
  const list = knownReleases();
  const target = list?.live && rollbackTarget(list);
  if (!target) return [publish];
  return [
    publish,
    { title: `Roll back to release ${target}`, icon: Undo2, run: () => makeLive(target, list.live) },
  ];
}
