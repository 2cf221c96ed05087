import { readFileSync, statSync } from 'node:fs';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { writeAtomicSync } from '../../../base/files/atomic';

// The file that Settings keeps, as JSON that has not been checked or decrypted yet.

const SECRET_FIELDS = { providers: 'key', secrets: 'value', mcp_servers: 'key' };

export function readStore(file: string): unknown {
  if (!statSync(file, { throwIfNoEntry: false })) return {};
  const text = decodeText(readFileSync(file)).text;
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, which holds keys.
    throw new ReparteeError(
      'bad_settings',
      `${file} is not valid JSON. Mend it, or delete it and enter the keys again.`,
    );
  }
}

export function writeStore(file: string, data: unknown): void {
  writeAtomicSync(file, `${JSON.stringify(data, null, 2)}\n`, 0o600);
}

const asRecord = (value: unknown) =>
  (typeof value === 'object' && value ? value : {}) as Record<string, unknown>;

/** Each key in the data, with the ways to change it there. */
export function secretsIn(
  data: unknown,
): { value: string; replace(next: string): void; removeEntry(): void }[] {
  return Object.entries(SECRET_FIELDS).flatMap(([table, field]) => {
    const entries = asRecord(asRecord(data)[table]);
    return Object.entries(entries).flatMap(([name, entry]) => {
      const value = asRecord(entry)[field];
      if (typeof value !== 'string') return [];
      const replace = (next: string) => void Object.assign(asRecord(entry), { [field]: next });
      return { value, replace, removeEntry: () => void delete entries[name] };
    });
  });
}
