import { ReparteeError } from '@repartee/shared/errors';
import { type Context, Hono } from 'hono';
import { isSameSecret } from '../../base/crypto/tokens';
import { isLocal } from '../../core/http/peer';
import type { AppEnv } from '../../core/http/router';
import { readinessOf } from '../../core/operations/readiness';

export const operationsPages = new Hono<AppEnv>()
  .get('/readyz', async (c) => {
    const status = await readinessOf(c.var.workspace);
    return c.json({ status }, status === 'ok' ? 200 : 503, { 'Cache-Control': 'no-store' });
  })
  .get('/metrics', async (c) => {
    requireScraper(c);
    const { scrape, CONTENT_TYPE } = await import('../../core/operations/scrape');
    const headers = { 'Content-Type': CONTENT_TYPE, 'Cache-Control': 'no-store' };
    return c.body(await scrape(c.var.workspace), 200, headers);
  });

function requireScraper(c: Context<AppEnv>): void {
  const token = c.var.workspace.env.REPARTEE_METRICS_TOKEN?.trim();
  const given = /^Bearer +(.+)$/i.exec(c.req.header('authorization') ?? '')?.[1];
  if (token ? isSameSecret(given, token) : isLocal(c)) return;
  throw new ReparteeError(
    'unauthorized',
    'Metrics need the value of REPARTEE_METRICS_TOKEN as a Bearer token.',
  );
}
