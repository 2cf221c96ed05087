import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { newToken } from '../../base/crypto/tokens';
import type { AccountRow } from '../../base/database/tables/access';
import { ownOrigin } from '../../core/http/peer';
import type { AppEnv } from '../../core/http/router';

export const SESSION_COOKIE = 'repartee_session';
const DEVICE_COOKIE = 'repartee_device';
const DEVICE_DAYS = 365;

export function writeCookie(c: Context<AppEnv>, name: string, value: string, days: number): void {
  const secure = (c.req.header('origin') ?? ownOrigin(c)).startsWith('https:');
  setCookie(c, name, value, {
    httpOnly: true,
    sameSite: 'Strict',
    secure,
    path: '/api',
    maxAge: days * 86_400,
  });
}

/** The password's hash is the key, so a new password forgets every device, and none needs a row. */
const proofOf = (account: AccountRow, device: string): Buffer =>
  createHmac('sha256', account.password_hash).update(device).digest();

/** Marks a browser that has signed in. Its tries are counted apart, so strangers' guesses never lock it out. */
export function rememberDevice(c: Context<AppEnv>, account: AccountRow): void {
  const device = newToken();
  writeCookie(c, DEVICE_COOKIE, `${device}.${proofOf(account, device).toString('hex')}`, DEVICE_DAYS);
}

export function knownDevice(c: Context, account: AccountRow): string | undefined {
  const [, device, proof] = /^([\w-]+)\.([\da-f]{64})$/.exec(getCookie(c, DEVICE_COOKIE) ?? '') ?? [];
  if (!device || !proof) return undefined;
  return timingSafeEqual(Buffer.from(proof, 'hex'), proofOf(account, device)) ? device : undefined;
}
