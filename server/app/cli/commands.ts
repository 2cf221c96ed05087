import type { Command } from 'commander';

export interface CommandEntry {
  summary: string;
  /** Only the command that is called gets loaded, which keeps every start quick. */
  load(): Promise<{ define(command: Command): void }>;
}

export const DEFAULT_COMMAND = 'studio';

export const commands: Record<string, CommandEntry> = {
  studio: { summary: 'open the studio on a folder of bots (the default)', load: () => import('./studio') },
  serve: { summary: 'serve the published bots, with no studio', load: () => import('./serve') },
  init: {
    summary: 'create a bot, blank or from an example',
    load: () => import('../../services/bots/init-command'),
  },
  import: {
    summary: "make a bot from another product's export",
    load: () => import('../../services/import/command'),
  },
  check: {
    summary: "report every problem in a bot's files",
    load: () => import('../../services/bots/check-command'),
  },
  chat: {
    summary: 'talk to a bot, one event a line',
    load: () => import('../../services/testing/chat/command'),
  },
  test: {
    summary: "run a bot's conversation tests, with coverage",
    load: () => import('../../services/testing/command'),
  },
  publish: {
    summary: 'check and test a bot, and make it live as a numbered release',
    load: () => import('../../services/releases/commands/publish'),
  },
  releases: {
    summary: "list a bot's releases, and what was live when",
    load: () => import('../../services/releases/commands/releases'),
  },
  rollback: {
    summary: 'make an earlier release live',
    load: () => import('../../services/releases/commands/rollback'),
  },
  prune: {
    summary: 'free the room that old releases take; they can still be made live',
    load: () => import('../../services/releases/commands/prune'),
  },
  unpublish: {
    summary: 'take a bot offline',
    load: () => import('../../services/releases/commands/unpublish'),
  },
  nlu: {
    summary: 'import, export, try and measure intents and entities',
    load: () => import('../../services/language/commands/define'),
  },
  prompt: {
    summary: 'render, version, compare and score prompts',
    load: () => import('../../services/prompts/commands/define'),
  },
  tools: {
    summary: "make a bot's tools from an OpenAPI document",
    load: () => import('../../services/import/tools-command'),
  },
  channels: {
    summary: 'connect a bot to Telegram, Messenger or WhatsApp',
    load: () => import('../../serving/channels/command'),
  },
  results: {
    summary: "print what visitors entered in a bot's forms",
    load: () => import('../../serving/results/command'),
  },
  memory: {
    summary: 'list, export, import and erase what a bot remembers about people',
    load: () => import('../../serving/people/memory-command'),
  },
  match: {
    summary: 'find the same person, place or product in one table or two',
    load: () => import('../../services/matching/command'),
  },
  knowledge: {
    summary: 'add, search, ask and evaluate documents',
    load: () => import('../../services/knowledge/commands/define'),
  },
  keys: {
    summary: "make, list and revoke a bot's API keys",
    load: () => import('../../services/access/keys-command'),
  },
  accounts: {
    summary: 'list, invite and remove people, or get back in',
    load: () => import('../../services/access/accounts-command'),
  },
  'forget-secrets': {
    summary: 'delete the encrypted secrets whose REPARTEE_SECRET_KEY is lost',
    load: () => import('../../services/access/forget-secrets-command'),
  },
  doctor: {
    summary: 'try the models, the database, the channels and the public URL',
    load: () => import('../doctor/command'),
  },
  backup: {
    summary: 'copy the database to a file, even while it is serving',
    load: async () => ({ define: (await import('../backup/commands')).defineBackup }),
  },
  restore: {
    summary: 'fill the database from a backup, or move from SQLite to PostgreSQL',
    load: async () => ({ define: (await import('../backup/commands')).defineRestore }),
  },
};
