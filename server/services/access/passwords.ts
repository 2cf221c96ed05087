import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { MIN_PASSWORD_LENGTH } from '@repartee/shared/access/roles';
import pLimit from 'p-limit';
import { z } from 'zod';

/** One of OWASP's equally strong settings for scrypt, at 32 MB. Each hash names its own, so they can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const HASH_BYTES = 32;

/** Node has four threads for this and for reading files, so a flood of guesses must not take them all. */
const inTurn = pLimit(2);

export const givenPasswordSchema = z.string().max(1000);

export const newPasswordSchema = givenPasswordSchema.min(
  MIN_PASSWORD_LENGTH,
  `A password needs at least ${MIN_PASSWORD_LENGTH} characters.`,
);

function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return inTurn(
    () =>
      new Promise<Buffer>((resolve, reject) => {
        // Keyboards differ in how they spell an accented letter.
        scrypt(password.normalize('NFKC'), salt, HASH_BYTES, options, (error, key) =>
          error ? reject(error) : resolve(key),
        );
      }),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt, key.toString('base64url')].join('$');
}

/** Takes as long when there is no hash, so that timing does not tell who has an account. */
export async function isPassword(password: string, hash: string | undefined): Promise<boolean> {
  if (hash === undefined) return hashPassword(password).then(() => false);
  const [, N, r, p, salt = '', key = ''] = hash.split('$');
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}
