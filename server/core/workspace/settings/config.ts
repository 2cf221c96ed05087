import { providerKindNames, providerKinds } from '@repartee/shared/models/providers';
import { z } from 'zod';
import { parseAllowance } from '../../../base/outbound/addresses';

/** Local servers take a word such as "ollama" for a key, and a reply may well use that word. */
export const SHORTEST_IN_PROSE = 8;

export const endpointSchema = z
  .string()
  .trim()
  .refine((text) => {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    return (
      url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.search && !url.hash
    );
  }, 'Give an http or https URL with no user name, password or query.');

/** A line break or other odd character would make the HTTP library quote the key in its error. */
const keySchema = z
  .string()
  .trim()
  .regex(/^[\x20-\x7e]{1,8000}$/, 'A key is one line of plain characters.');

export const allowanceSchema = z
  .string()
  .trim()
  .refine(parseAllowance, 'Give a host, a host:port, an address, or a range such as 10.0.0.0/24.');

export const providerSchema = z.strictObject({
  kind: z.enum(providerKindNames),
  url: endpointSchema,
  key: keySchema.optional(),
});

export const secretSchema = z.strictObject({
  value: keySchema.min(
    SHORTEST_IN_PROSE,
    `A secret has at least ${SHORTEST_IN_PROSE} characters, so that it can be told from other text.`,
  ),
  /** The only origins that a bot may send it to. */
  origins: z
    .array(endpointSchema.transform((url) => new URL(url).origin))
    .min(1, 'Name an origin that it may be sent to.'),
});

export const mcpUrlSchema = z.strictObject({ url: endpointSchema, key: keySchema.optional() });

const mcpCommandSchema = z.strictObject({
  command: z.string(),
  args: z.array(z.string()).default([]),
  env: z.record(z.string(), z.string()).default({}),
});

/** What the Settings screen keeps. Each key lies with the endpoint that it is for. */
export const storedSchema = z.strictObject({
  format: z.literal(1).default(1),
  providers: z.record(z.string(), providerSchema).default({}),
  secrets: z.record(z.string(), secretSchema).default({}),
  mcp_servers: z.record(z.string(), mcpUrlSchema).default({}),
  allowed_addresses: z.array(allowanceSchema).default([]),
});

/** Only whoever starts the server may name a program to run: never a request, nor a folder that came with a bot. */
export const configSchema = storedSchema.extend({
  /** Where "Look for Ollama" looks. */
  ollama_url: endpointSchema.default(providerKinds.ollama.url),
  mcp_servers: z.record(z.string(), z.union([mcpUrlSchema, mcpCommandSchema])).default({}),
});

export type StoredConfig = z.output<typeof storedSchema>;
export type OperatorConfig = z.output<typeof configSchema>;
export type Provider = z.output<typeof providerSchema>;
export type McpServer = OperatorConfig['mcp_servers'][string];

/** A name such as `constructor` must find nothing. */
export function named<Item>(items: Record<string, Item>, name: string): Item | undefined {
  return Object.hasOwn(items, name) ? items[name] : undefined;
}
