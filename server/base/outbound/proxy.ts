import { ReparteeError } from '@repartee/shared/errors';
import type { Environment } from '../process/environment';
import { isListed, isThisMachine, placeOf } from './addresses';

/** The proxy that the environment names for a URL, read as curl reads it. */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = variable(env, name);
  // To a proxy, loopback is its own machine.
  if (!given || isThisMachine(url.hostname) || isExempt(url, variable(env, 'NO_PROXY'))) return undefined;
  const proxy = URL.parse(given.includes('://') ? given : `http://${given}`);
  if (proxy && /^https?:$/.test(proxy.protocol)) return proxy;
  throw new ReparteeError('bad_settings', `${name} must be an http or https URL, as in http://proxy:3128.`);
}

const variable = (env: Environment, name: string): string =>
  (env[name.toLowerCase()] || env[name] || '').trim();

/** A name stands for those below it too. */
function isExempt(url: URL, noProxy: string): boolean {
  const { host, port } = placeOf(url);
  const entries = (noProxy.match(/[^\s,]+/g) ?? []).map((entry) => entry.replace(/^\*?\./, ''));
  const domains = host.split('.').map((_, at, labels) => labels.slice(at).join('.'));
  return (
    entries.includes('*') ||
    domains.some((domain) => isListed({ host: domain, port, address: host }, entries))
  );
}
