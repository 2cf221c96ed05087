import { ReparteeError } from '@repartee/shared/errors';
import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { exposureOf } from './exposure';
import { hasLocalHost, isForwarded } from './peer';
import type { AppEnv } from './router';

const SELF = "'self'";
const NONE = "'none'";
/** A bot's replies show pictures and videos from wherever their author keeps them. */
const ANY_MEDIA = [SELF, 'data:', 'blob:', 'https:', 'http:'];

export const securityHeaders: MiddlewareHandler = secureHeaders({
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
  contentSecurityPolicy: {
    defaultSrc: [NONE],
    scriptSrc: [SELF, "'wasm-unsafe-eval'"],
    // Monaco writes style elements and attributes, and takes no nonce.
    styleSrc: [SELF, "'unsafe-inline'"],
    workerSrc: [SELF, 'blob:'],
    fontSrc: [SELF, 'data:'],
    connectSrc: [SELF],
    imgSrc: ANY_MEDIA,
    mediaSrc: ANY_MEDIA,
    baseUri: [NONE],
    formAction: [SELF],
    frameAncestors: [NONE],
  },
});

/**
 * Stops a web site that points its own name at this machine (DNS rebinding). Where accounts are required any name
 * will do, since such a site has none of the studio's cookies.
 */
export const requireKnownHost: MiddlewareHandler<AppEnv> = (c, next) => {
  if (exposureOf(c.var.workspace).shared || isForwarded(c) || hasLocalHost(c)) return next();
  throw new ReparteeError(
    'host_forbidden',
    'The studio answers only at localhost or 127.0.0.1. To use it under another name, start it with --public-url.',
  );
};

/** Stops pages of other sites, and of other ports on this machine, from using the API. */
export const requireSameOrigin: MiddlewareHandler<AppEnv> = (c, next) => {
  const origin = c.req.header('origin');
  const site = c.req.header('sec-fetch-site');
  // The scheme is left out, as a proxy that ends TLS passes the request on as plain HTTP.
  const isOwnOrigin =
    origin === undefined ||
    origin === exposureOf(c.var.workspace).publicUrl ||
    URL.parse(origin)?.host === new URL(c.req.url).host;
  if (isOwnOrigin && site !== 'cross-site' && site !== 'same-site') return next();
  throw new ReparteeError(
    'origin_forbidden',
    "Only the studio's own pages may use this API from a browser. Behind a proxy, name its address with --public-url.",
  );
};
