import { hash } from 'node:crypto';

/** A name for plain data. Some are stored, so the same data must always get the same one. */
export function hashJson(value: unknown, encoding: 'hex' | 'base64url' = 'hex'): string {
  return hash('sha256', JSON.stringify(value), encoding);
}
