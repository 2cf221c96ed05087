import type { Bot } from '@repartee/shared/bot/bot';
import { intentNames, ownEntityTypes } from '@repartee/shared/nlu/catalog';
import { Languages, MessageCircle, Tag } from 'lucide-react';
import { type View, viewTitles } from '../../kit/nav/addresses/language';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { show } from './selection';

export function languageEntries(bot: Bot): PaletteEntry[] {
  const labels = new Set([...bot.yaml.labels.values()].flatMap(({ data }) => Object.keys(data ?? {})));
  const kinds = [
    ['Intents', 'intents', MessageCircle, intentNames(bot)],
    ['Entities', 'entities', Tag, ownEntityTypes(bot)],
    ['Labels', 'translations', Languages, [...labels]],
  ] as const;
  const views = (Object.keys(viewTitles) as View[]).map((view) => ({
    group: 'Language',
    icon: Languages,
    title: viewTitles[view],
    run: () => show(view, {}),
  }));
  const things = kinds.flatMap(([group, view, icon, names]) =>
    names.map((name) => ({ group, icon, title: name, run: () => show(view, { name }) })),
  );
  return [...things, ...views];
}
