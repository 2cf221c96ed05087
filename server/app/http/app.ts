import type { OpenAPIHono, RouteConfig } from '@hono/zod-openapi';
import { ReparteeError } from '@repartee/shared/errors';
import { Hono, type MiddlewareHandler } from 'hono';
import { studioDir } from '../../base/files/package-paths';
import { blameDeepBody, limitBody } from '../../core/http/body-limit';
import { errorResponse } from '../../core/http/errors';
import { exposureOf } from '../../core/http/exposure';
import { requireKnownHost, requireSameOrigin, securityHeaders } from '../../core/http/guards';
import { observeRequests } from '../../core/http/observe-requests';
import { roleFor } from '../../core/http/route-access';
import type { AppEnv } from '../../core/http/router';
import type { Workspace } from '../../core/workspace/workspace';
import { requireKey, requireLogin, requireRole } from '../../services/access/gates';
import { describeApi, routesOf } from './openapi';
import { featureRoutes, keyRoutes, publicPages, publicRoutes, signInRoutes } from './routes';
import { studioFiles } from './studio-files';

const API = '/api/v1';

export interface AppOptions {
  /** False for `serve`, which has only the public routes and those for API keys. */
  studio?: boolean;
  staticDir?: string;
}

/** Order is what closes routes: whatever is mounted below a guard is reached only through it. */
export function createApp(
  workspace: Workspace,
  { studio = true, staticDir = studioDir }: AppOptions = {},
): Hono<AppEnv> {
  // A faulty setting stops the start, and not each request.
  exposureOf(workspace);
  const lists = {
    public: [...publicRoutes, ...(studio ? signInRoutes : [])],
    key: keyRoutes,
    session: studio ? featureRoutes : [],
  } as Record<'public' | 'key' | 'session', OpenAPIHono<AppEnv>[]>;

  const app = new Hono<AppEnv>();
  app.onError(async (thrown, c) => errorResponse(await blameDeepBody(thrown, c), c));
  app.notFound((c) =>
    errorResponse(new ReparteeError('not_found', `There is no ${c.req.method} ${c.req.path}.`), c),
  );
  app.use(observeRequests, (c, next) => {
    c.set('workspace', workspace);
    return next();
  });
  app.use('/api/*', (c, next) => {
    c.header('Cache-Control', 'no-store');
    c.header('X-Content-Type-Options', 'nosniff');
    return next();
  });

  let description: object | undefined;
  app.get('/healthz', (c) => c.json({ status: 'ok' }));
  app.get(`${API}/openapi.json`, (c) => {
    description ??= describeApi(lists, API);
    return c.json(description);
  });
  for (const pages of publicPages) app.route('/', pages);
  // An upload is read by its handler, under the question's own limit, once it is known to be wanted.
  mount(app, publicRoutes, (_method, path) =>
    path === '/chat/:bot/uploads'
      ? []
      : [limitBody(path.startsWith('/chat/') ? 'chat' : path.startsWith('/openai/') ? 'openai' : 'public')],
  );
  mount(app, keyRoutes, () => [requireKey, limitBody('public')]);
  if (!studio) return app;

  app.use(securityHeaders, requireKnownHost);
  app.use('/api/*', requireSameOrigin);
  mount(app, signInRoutes, () => [limitBody('chat')]);
  app.use('/api/*', requireLogin);
  mount(app, featureRoutes, (method, _path, route) =>
    method === 'ALL' ? [] : [requireRole(roleFor(method, route)), limitBody('studio')],
  );
  app.all('/api/*', (c) => c.notFound());
  app.get('*', studioFiles(staticDir));
  return app;
}

/** Mounts each route of each router behind the guards that it is given. */
function mount(
  app: Hono<AppEnv>,
  routers: readonly unknown[],
  guardsFor: (method: string, path: string, route?: RouteConfig) => MiddlewareHandler<AppEnv>[],
): void {
  for (const router of routers as OpenAPIHono<AppEnv>[]) {
    const described = new Map(
      routesOf(router).map((route) => [
        `${route.method.toUpperCase()} ${route.path.replace(/\{(\w+)\}/g, ':$1')}`,
        route,
      ]),
    );
    const guarded = new Set<string>();
    for (const { method, path, handler } of router.routes) {
      const id = `${method} ${path}`;
      const guards = guarded.has(id) ? [] : guardsFor(method, path, described.get(id));
      guarded.add(id);
      for (const step of [...guards, handler]) app.on(method, API + path, step);
    }
  }
}
