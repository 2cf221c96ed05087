import type { Role } from '@repartee/shared/access/roles';
import type { Hono } from 'hono';
import type { AppEnv } from '../../../core/http/router';
import type { Workspace } from '../../../core/workspace/workspace';
import { SESSION_COOKIE } from '../cookies';
import { createSession } from '../sessions';

/** The environment of a studio that requires accounts. */
export const BEHIND_A_PROXY = { REPARTEE_PUBLIC_URL: 'https://bots.example', REPARTEE_TRUST_PROXY: '1' };

/** Makes an account whose id is `id`, with no password to hash, and gives the cookie of a session. */
export async function cookieFor(workspace: Workspace, role: Role, id: string = role): Promise<string> {
  const db = await workspace.database();
  const created = new Date().toISOString();
  await db
    .insertInto('accounts')
    .values({ id, email: `${id}@example.com`, name: id, role, password_hash: '', created })
    .execute();
  return `${SESSION_COOKIE}=${await createSession(db, id)}`;
}

/** Calls routes below /api/v1 through a proxy, and keeps the cookies that it is given. */
export function browser(app: Hono<AppEnv>, { cookie = '', address = '203.0.113.1' } = {}) {
  const jar = new Map<string, string>();
  const keep = (line: string) => jar.set(line.slice(0, line.indexOf('=')), line.split(';')[0] ?? '');
  keep(cookie);
  return async (method: string, path: string, body?: unknown): Promise<Response> => {
    const response = await app.request(`/api/v1${path}`, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        'content-type': 'application/json',
        'x-forwarded-for': address,
        cookie: [...jar.values()].filter(Boolean).join('; '),
      },
    });
    response.headers.getSetCookie().forEach(keep);
    return response;
  };
}

export async function outcomeOf(pending: Response | Promise<Response>): Promise<string> {
  const response = await pending;
  if (response.status < 400) return String(response.status);
  const { error } = (await response.json()) as { error: { code: string } };
  return `${response.status} ${error.code}`;
}
