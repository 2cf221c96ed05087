import { providerKindNames } from '@repartee/shared/models/providers';
import { z } from 'zod';
import type { Operator } from './operator';

const entry = {
  name: z.string(),
  locked: z.boolean().describe('It comes from the environment, and is changed there.'),
};

export const settingsViewSchema = z.object({
  providers: z.array(
    z.object({ ...entry, kind: z.enum(providerKindNames), url: z.string(), hasKey: z.boolean() }),
  ),
  secrets: z.array(z.object({ ...entry, origins: z.array(z.string()) })),
  mcpServers: z.array(
    z.object({ ...entry, url: z.string().optional(), command: z.string().optional(), hasKey: z.boolean() }),
  ),
  allowedAddresses: z.array(z.object(entry)),
  ollamaUrl: z.string(),
  encrypted: z.boolean().describe('Whether stored keys, tokens and signing secrets are encrypted.'),
});

export type SettingsView = z.infer<typeof settingsViewSchema>;

/** The operator's settings with every key left out. Nothing else of them leaves the server. */
export function settingsView(operator: Operator): SettingsView {
  const config = operator.config();
  const environment = operator.environment();
  const entryIn = (table: object, name: string) => ({ name, locked: Object.hasOwn(table, name) });
  return {
    providers: Object.entries(config.providers).map(([name, { kind, url, key }]) => ({
      ...entryIn(environment.providers, name),
      kind,
      url,
      hasKey: key !== undefined,
    })),
    secrets: Object.entries(config.secrets).map(([name, { origins }]) => ({
      ...entryIn(environment.secrets, name),
      origins,
    })),
    mcpServers: Object.entries(config.mcp_servers).map(([name, server]) => ({
      ...entryIn(environment.mcp_servers, name),
      ...('url' in server
        ? { url: server.url, hasKey: server.key !== undefined }
        : { command: server.command, hasKey: false }),
    })),
    allowedAddresses: config.allowed_addresses.map((name) => ({
      name,
      locked: environment.allowed_addresses.includes(name),
    })),
    ollamaUrl: config.ollama_url,
    encrypted: operator.encrypts,
  };
}

/** What an editor needs to pick from. An address or a command may hold a token, and tells of the host. */
export function namesOnly({ providers, secrets, mcpServers, encrypted }: SettingsView): SettingsView {
  return {
    providers: providers.map((provider) => ({ ...provider, url: '' })),
    secrets,
    mcpServers: mcpServers.map(({ name, locked, hasKey }) => ({ name, locked, hasKey })),
    allowedAddresses: [],
    ollamaUrl: '',
    encrypted,
  };
}
