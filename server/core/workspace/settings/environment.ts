import { readFileSync } from 'node:fs';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { providerKinds } from '@repartee/shared/models/providers';
import { parse, YAMLParseError } from 'yaml';
import type { z } from 'zod';
import type { Environment } from '../../../base/process/environment';
import { configSchema, endpointSchema, type OperatorConfig, type Provider, providerSchema } from './config';

const USUAL_VARIABLES = [
  { kind: 'openai', key: 'OPENAI_API_KEY', url: 'OPENAI_BASE_URL' },
  { kind: 'anthropic', key: 'ANTHROPIC_API_KEY', url: 'ANTHROPIC_BASE_URL' },
  { kind: 'cohere', key: 'COHERE_API_KEY', url: 'COHERE_BASE_URL' },
  { kind: 'tavily', key: 'TAVILY_API_KEY', url: 'TAVILY_BASE_URL' },
  { kind: 'ollama', key: 'OLLAMA_API_KEY', url: 'OLLAMA_BASE_URL' },
] as const;

/** The variable that sets up the provider of this name, if one does. */
export function keyVariableOf(name: string): string | undefined {
  const usual = USUAL_VARIABLES.find(({ kind }) => kind === name);
  return usual && (providerKinds[usual.kind].needsKey ? usual.key : usual.url);
}

/** What whoever started the server set: the providers' usual variables, and the file in REPARTEE_SETTINGS. */
export function readEnvironment(env: Environment): OperatorConfig {
  const config = env.REPARTEE_SETTINGS
    ? readSettingsFile(env.REPARTEE_SETTINGS, env)
    : configSchema.parse({});
  const usual: Record<string, Provider> = {};
  for (const { kind, key, url } of USUAL_VARIABLES) {
    if (!env[key] && (providerKinds[kind].needsKey || !env[url])) continue;
    const provider = { kind, url: env[url] || providerKinds[kind].url, key: env[key] || undefined };
    usual[kind] = checked(providerSchema, provider, `${key} or ${url}`);
  }
  const allowed = [...config.allowed_addresses, ...(env.REPARTEE_ALLOW?.match(/[^\s,]+/g) ?? [])];
  return {
    ...config,
    ollama_url: checked(endpointSchema, env.REPARTEE_OLLAMA_URL || config.ollama_url, 'REPARTEE_OLLAMA_URL'),
    providers: { ...usual, ...config.providers },
    allowed_addresses: checked(configSchema.shape.allowed_addresses, allowed, 'REPARTEE_ALLOW'),
  };
}

function readSettingsFile(path: string, env: Environment): OperatorConfig {
  const fill = (_key: unknown, value: unknown) =>
    typeof value !== 'string'
      ? value
      : value.replace(/\$\{(\w+)\}/g, (_, name: string) => {
          const found = env[name];
          if (found === undefined) throw new Error(`the variable ${name} is not set.`);
          return found;
        });
  let data: unknown;
  try {
    data = parse(decodeText(readFileSync(path)).text, fill, { logLevel: 'error' });
  } catch (error) {
    // The parser's own message quotes the line, which may hold a key.
    const reason =
      error instanceof YAMLParseError
        ? `line ${error.linePos?.[0].line} is not valid YAML.`
        : messageOf(error);
    throw new ReparteeError('bad_settings', `${path} cannot be read: ${reason}`);
  }
  return checked(configSchema, data ?? {}, path);
}

export function checked<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
  source: string,
): z.output<Schema> {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) =>
    `${path.join('.')}: ${message}`.replace(/^: /, ''),
  );
  throw new ReparteeError('bad_settings', `${source} is not valid. ${faults.join(' ')}`);
}
