import { statSync } from 'node:fs';
import { Cipher } from '../../../base/crypto/cipher';
import { createOutbound, type Outbound } from '../../../base/outbound/client';
import type { Environment } from '../../../base/process/environment';
import { type OperatorConfig, type StoredConfig, storedSchema } from './config';
import { checked, readEnvironment } from './environment';
import { readStore, secretsIn, writeStore } from './store';

/** Endpoints, keys and allowed addresses: what belongs to whoever runs the server, and never to a bot. */
export interface Operator {
  /** Holds keys, so it must not leave the server. The environment wins over what is stored. */
  config(): OperatorConfig;
  environment(): OperatorConfig;
  update(change: (stored: StoredConfig) => void): void;
  /** Whether the keys that it stores are encrypted. */
  encrypts: boolean;
  outbound: Outbound;
}

/** The store is a file apart from the database, so that no backup or export of that holds a key. */
export function createOperator(place: { read(): string; write(): string }, env: Environment): Operator {
  const cipher = new Cipher(env);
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
    if (cached?.stamp !== stamp) cached = { stamp, config: merged(readStored(file, cipher), environment()) };
    return cached.config;
  }

  function update(change: (stored: StoredConfig) => void): void {
    const file = place.write();
    const stored = readStored(file, cipher);
    change(stored);
    const data = structuredClone(stored);
    for (const { value, replace } of secretsIn(data)) replace(cipher.encrypt(value));
    writeStore(file, data);
    cached = undefined;
  }

  const outbound = createOutbound(() => config().allowed_addresses, undefined, env);
  return { config, environment, update, encrypts: cipher.hasKey, outbound };
}

function readStored(file: string, cipher: Cipher): StoredConfig {
  const data = readStore(file);
  for (const { value, replace } of secretsIn(data)) replace(cipher.decrypt(value));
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
