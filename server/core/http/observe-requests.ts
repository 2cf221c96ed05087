import { randomUUID } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { matchedRoutes } from 'hono/route';
import { log } from '../../base/log/log';
import { metrics } from '../operations/metrics';
import type { AppEnv } from './router';

const USABLE_ID = /^[\w.=-]{1,100}$/;
const PROBES = ['/healthz', '/readyz', '/metrics'];

/** Names, counts and logs each request. Only the route's pattern is kept, as a path or a query may hold a secret. */
export const observeRequests: MiddlewareHandler<AppEnv> = async (c, next) => {
  const start = performance.now();
  const given = c.req.header('x-request-id');
  const request = given && USABLE_ID.test(given) ? given : randomUUID();
  c.set('requestId', request);
  c.header('X-Request-Id', request);
  await next();

  const ms = performance.now() - start;
  const { method } = c.req;
  const { status } = c.res;
  const route = matchedRoutes(c).find((each) => each.method !== 'ALL')?.path ?? 'other';
  metrics.requests.inc({ method, route, status });
  metrics.requestSeconds.observe({ method, route }, ms / 1000);
  const level = PROBES.includes(route) ? 'debug' : 'info';
  log[level]('request', { request, method, route, status, ms: Math.round(ms * 10) / 10 });
};
