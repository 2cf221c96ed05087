import { randomBytes } from 'node:crypto';
import { ReparteeError } from '@repartee/shared/errors';
import type { JsonObject } from '@repartee/shared/json';
import { z } from 'zod';
import type { Database } from '../../base/database/schema';
import { decrypted, encrypted } from '../../base/database/secrets';

const DAY_MS = 86_400_000;
const MAX_LIFETIME_DAYS = 31;

export const signingSecretSchema = z.object({
  secret: z.string(),
  created: z.string(),
  previous_expires: z.string().nullable().describe('Until when the secret before this one still works.'),
});

type SigningSecret = z.infer<typeof signingSecretSchema>;

export async function readSigningSecret(db: Database, bot: string): Promise<SigningSecret | null> {
  const row = await secretRow(db, bot);
  if (!row) return null;
  const { secret, created, previous_expires } = row;
  return { secret, created, previous_expires: isAhead(previous_expires) ? previous_expires : null };
}

/** Makes a bot's secret, or replaces it. The old one may be kept for a day, while the site changes over. */
export async function rotateSigningSecret(db: Database, bot: string, keepOld: boolean): Promise<void> {
  const secret = randomBytes(32).toString('hex');
  const fresh = encrypted(db, 'signing_secrets', { secret, created: new Date().toISOString() });
  await db
    .insertInto('signing_secrets')
    .values({ bot, ...fresh })
    .onConflict((conflict) =>
      conflict.column('bot').doUpdateSet((eb) => ({
        ...fresh,
        previous: keepOld ? eb.ref('signing_secrets.secret') : null,
        previous_expires: keepOld ? new Date(Date.now() + DAY_MS).toISOString() : null,
      })),
    )
    .execute();
}

export function looksSigned(user: string): boolean {
  return /^eyJ[\w-]+\.[\w-]+\.[\w-]*$/.test(user);
}

/** The profile in a JSON Web Token that the bot's own site has signed. */
export async function readSignedUser(db: Database, bot: string, token: string): Promise<JsonObject> {
  const {
    sub,
    exp,
    nbf,
    iat: _iat,
    iss: _iss,
    aud: _aud,
    jti: _jti,
    ...profile
  } = await claimsOf(db, bot, token);
  if (!(typeof sub === 'number' || (typeof sub === 'string' && sub !== '')))
    throw refusal('has no "sub", which is the id of the person');
  if (typeof exp !== 'number' || exp * 1000 > Date.now() + MAX_LIFETIME_DAYS * DAY_MS)
    throw refusal(`needs an "exp", in seconds since 1970 and at most ${MAX_LIFETIME_DAYS} days ahead`);
  if (exp * 1000 <= Date.now()) throw refusal('has expired');
  if (typeof nbf === 'number' && nbf * 1000 > Date.now()) throw refusal('is not valid yet');
  return { ...profile, id: String(sub) };
}

async function claimsOf(db: Database, bot: string, token: string): Promise<JsonObject> {
  const [{ verify }, row] = await Promise.all([import('hono/jwt'), secretRow(db, bot)]);
  for (const secret of [row?.secret, isAhead(row?.previous_expires) && row?.previous]) {
    const checks = { alg: 'HS256', exp: false, nbf: false, iat: false } as const;
    const claims = secret && (await verify(token, secret, checks).catch(() => undefined));
    if (claims) return claims as JsonObject;
  }
  throw refusal("is not signed by HS256 with this bot's signing secret");
}

async function secretRow(db: Database, bot: string) {
  const row = await db.selectFrom('signing_secrets').selectAll().where('bot', '=', bot).executeTakeFirst();
  return row && decrypted(db, 'signing_secrets', row);
}

const isAhead = (time: string | null | undefined): boolean => !!time && Date.parse(time) > Date.now();

const refusal = (fault: string) => new ReparteeError('user_unauthorized', `The signed user ${fault}.`);
