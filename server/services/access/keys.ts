import { randomUUID } from 'node:crypto';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { z } from 'zod';
import { hashToken, newToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import { writeAside } from '../../base/database/write-aside';
import type { AppEnv } from '../../core/http/router';

const PREFIX = 'rpt_';
const LAST_USED_STEP_MS = 60_000;

export const keyNameSchema = z.string().trim().min(1, 'A key needs a name.').max(80);

export const apiKeySchema = z.object({
  id: z.string(),
  name: z.string(),
  ending: z.string().describe("The key's last four characters."),
  created: z.string(),
  last_used: z.string().nullable().describe('To the minute.'),
});

type ApiKey = z.infer<typeof apiKeySchema>;

/** The one time that the key itself is known. */
export async function createKey(db: Database, bot: string, name: string): Promise<ApiKey & { key: string }> {
  const key = PREFIX + newToken();
  const shown = {
    id: randomUUID(),
    name,
    ending: key.slice(-4),
    created: new Date().toISOString(),
    last_used: null,
  };
  const added = await db
    .insertInto('api_keys')
    .values({ ...shown, bot, hash: hashToken(key) })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();
  if (added) return { ...shown, key };
  throw new ReparteeError('key_exists', `This bot already has a key named "${name}". Choose another name.`);
}

export function listKeys(db: Database, bot: string): Promise<ApiKey[]> {
  return db
    .selectFrom('api_keys')
    .select(['id', 'name', 'ending', 'created', 'last_used'])
    .where('bot', '=', bot)
    .orderBy('created')
    .orderBy('name')
    .execute();
}

export async function revokeKey(db: Database, bot: string, idOrName: string): Promise<void> {
  const { numDeletedRows } = await db
    .deleteFrom('api_keys')
    .where('bot', '=', bot)
    .where((eb) => eb.or([eb('id', '=', idOrName), eb('name', '=', idOrName)]))
    .executeTakeFirst();
  if (!numDeletedRows) throw new ReparteeError('key_not_found', `This bot has no key "${idOrName}".`);
}

/**
 * The key that a request bears, if any; a wrong one is refused. A Bearer value of another form counts as none,
 * since OpenAI's clients always send one. Nothing is cached, so that revoking works at once on every server.
 */
export async function presentedKey(
  c: Context<AppEnv>,
  bot?: string,
): Promise<{ id: string; name: string; bot: string } | undefined> {
  const bearer = /^Bearer +(\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1];
  if (!bearer?.startsWith(PREFIX)) return undefined;
  const db = await c.var.workspace.database();
  const key = await db
    .selectFrom('api_keys')
    .select(['id', 'name', 'bot', 'last_used'])
    .where('hash', '=', hashToken(bearer))
    .executeTakeFirst();
  if (!key) throw new ReparteeError('invalid_key', 'This API key is unknown, or has been revoked.');
  if (bot !== undefined && key.bot !== bot)
    throw new ReparteeError('key_forbidden', 'This API key is for another bot.');
  if (!key.last_used || Date.now() - Date.parse(key.last_used) > LAST_USED_STEP_MS) {
    await writeAside(
      db.updateTable('api_keys').set({ last_used: new Date().toISOString() }).where('id', '=', key.id),
    );
  }
  return key;
}
