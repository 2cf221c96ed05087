import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

/** Random, and safe in a URL, a header and a cookie. */
export function newToken(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** Tokens are too long to guess, so a fast hash with no salt is enough to make a stolen table useless. */
export function hashToken(token: string, encoding: 'hex' | 'base64url' = 'hex'): string {
  return hash('sha256', token, encoding);
}

/** Takes the same time wherever the two differ. */
export function isSameSecret(given: string | null | undefined, expected: string): boolean {
  return timingSafeEqual(hash('sha256', given ?? '', 'buffer'), hash('sha256', expected, 'buffer'));
}
