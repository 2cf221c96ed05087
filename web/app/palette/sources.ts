import type { Bot } from '@repartee/shared/bot/bot';
import { inboxEntries } from '../../features/inbox/palette-entries';
import { offeredCommands } from '../../kit/nav/palette-commands';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { botEntries } from './bot-entries';
import { shellEntries } from './shell-entries';

/** What the palette finds by name, asked each time it opens. Text inside the bot's files is searched apart. */
export const sources: ((bot: Bot) => PaletteEntry[] | Promise<PaletteEntry[]>)[] = [
  offeredCommands,
  shellEntries,
  botEntries,
  async (bot) => (await import('../../features/names/palette-entries')).nameEntries(bot),
  async (bot) => (await import('../../features/language/palette-entries')).languageEntries(bot),
  async (bot) => (await import('../../features/prompts/palette-entries')).promptEntries(bot),
  async () => (await import('../../features/knowledge/palette-entries')).knowledgeEntries(),
  async (bot) => (await import('../../features/tools/palette-entries')).toolEntries(bot),
  async (bot) => (await import('../../features/tests/palette-entries')).testEntries(bot),
  async () => (await import('../../features/deploy/palette-entries')).deployEntries(),
  async (bot) => (await import('../../features/tables/palette-entries')).tableEntries(bot),
  inboxEntries,
  async (bot) => (await import('../../features/results/palette-entries')).resultEntries(bot),
  async () => (await import('../../features/insights/palette-entries')).insightEntries(),
  async () => (await import('./settings-entries')).settingsEntries(),
];
