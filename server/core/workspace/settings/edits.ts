import { ReparteeError } from '@repartee/shared/errors';
import { named, type StoredConfig } from './config';
import type { Operator } from './operator';

export type Table = 'providers' | 'secrets' | 'mcp_servers';

/** Sets or, with no `next`, deletes an entry of the store. */
export function changeEntry<Name extends Table>(
  operator: Operator,
  table: Name,
  name: string,
  next?: (current: StoredConfig[Name][string] | undefined) => StoredConfig[Name][string],
): void {
  if (Object.hasOwn(operator.environment()[table], name)) {
    throw new ReparteeError(
      'settings_conflict',
      `"${name}" comes from the server's environment. Change it there.`,
    );
  }
  operator.update((stored) => {
    const entries = stored[table] as Record<string, StoredConfig[Name][string]>;
    if (next) entries[name] = next(named(entries, name));
    else delete entries[name];
  });
}

/** A kept key follows its endpoint within one origin only. Otherwise, whoever can edit an address could read the key. */
export function withKeptKey<Entry extends { url: string; key?: string }>(
  given: Entry,
  current: { url: string; key?: string } | undefined,
): Entry {
  if (given.key !== undefined || current?.key === undefined) return given;
  if (new URL(given.url).origin === new URL(current.url).origin) return { ...given, key: current.key };
  throw new ReparteeError(
    'key_needed',
    'A key stays with the address that it was given for. Enter it again for the new one.',
  );
}

type Secret = StoredConfig['secrets'][string];

export function withKeptValue(
  { value, origins }: { value?: string; origins: string[] },
  current: Secret | undefined,
): Secret {
  if (value !== undefined) return { value, origins };
  if (current && origins.every((origin) => current.origins.includes(origin)))
    return { value: current.value, origins };
  throw new ReparteeError(
    'key_needed',
    current ? 'To let a secret go to a new origin, enter its value again.' : "Enter the secret's value.",
  );
}
