import { readFileSync, statSync } from 'node:fs';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { writeAtomicSync } from '../../../base/files/atomic';
import { createOutbound, type Outbound } from '../../../base/outbound/client';
import type { Environment } from '../../../base/process/environment';
import { type OperatorConfig, type StoredConfig, storedSchema } from './config';
import { checked, readEnvironment } from './environment';

/** Endpoints, keys and allowed addresses: what belongs to whoever runs the server, and never to a bot. */
export interface Operator {
  /** Holds keys, so it must not leave the server. The environment wins over what is stored. */
  config(): OperatorConfig;
  environment(): OperatorConfig;
  update(change: (stored: StoredConfig) => void): void;
  outbound: Outbound;
}

/** The store is a file apart from the database, so that no backup or export of that holds a key. */
export function createOperator(place: { read(): string; write(): string }, env: Environment): Operator {
  let fromEnvironment: OperatorConfig | undefined;
  let cached: { stamp: string; config: OperatorConfig } | undefined;

  const environment = () => {
    fromEnvironment ??= readEnvironment(env);
    return fromEnvironment;
  };

  // Another process, such as the studio beside `serve`, may have changed the file.
  function config(): OperatorConfig {
    const file = place.read();
    const stats = statSync(file, { throwIfNoEntry: false });
    const stamp = `${stats?.ino} ${stats?.mtimeMs}`;
    if (cached?.stamp !== stamp) cached = { stamp, config: merged(readStored(file), environment()) };
    return cached.config;
  }

  function update(change: (stored: StoredConfig) => void): void {
    const file = place.write();
    const stored = readStored(file);
    change(stored);
    writeAtomicSync(file, `${JSON.stringify(stored, null, 2)}\n`, 0o600);
    cached = undefined;
  }

  const outbound = createOutbound(() => config().allowed_addresses, undefined, env);
  return { config, environment, update, outbound };
}

function readStored(file: string): StoredConfig {
  if (!statSync(file, { throwIfNoEntry: false })) return storedSchema.parse({});
  const text = decodeText(readFileSync(file)).text;
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, which holds keys.
    throw new ReparteeError(
      'bad_settings',
      `${file} is not valid JSON. Mend it, or delete it and enter the keys again.`,
    );
  }
  return checked(storedSchema, data, file);
}

function merged(stored: StoredConfig, environment: OperatorConfig): OperatorConfig {
  return {
    ...environment,
    providers: { ...stored.providers, ...environment.providers },
    secrets: { ...stored.secrets, ...environment.secrets },
    mcp_servers: { ...stored.mcp_servers, ...environment.mcp_servers },
    allowed_addresses: [...new Set([...environment.allowed_addresses, ...stored.allowed_addresses])],
  };
}
