import { ReparteeError } from '@repartee/shared/errors';
import type { Workspace } from '../workspace/workspace';
import { isLoopback } from './loopback';

interface Exposure {
  /** The origin at which people and platforms reach the server, with no trailing slash. */
  publicUrl: string | undefined;
  /** How many proxies stand in front, each adding an address to X-Forwarded-For. */
  proxies: number;
  /** Whether the operator has said that others can reach the server, so that nobody counts as local. */
  shared: boolean;
}

const MAX_PROXIES = 9;

export function exposureOf(workspace: Workspace): Exposure {
  return workspace.service(readExposure);
}

function readExposure({ options }: Workspace): Exposure {
  const { env = process.env, exposure = {} } = options;
  const url = exposure.publicUrl ?? env.REPARTEE_PUBLIC_URL;
  const publicUrl = url ? originOf(url) : undefined;
  const proxies = proxyCount(exposure.trustProxy ?? (env.REPARTEE_TRUST_PROXY || '0'));
  const shared = publicUrl !== undefined || proxies > 0 || !isLoopback(exposure.host ?? 'localhost');
  return { publicUrl, proxies, shared };
}

export function originOf(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new ReparteeError(
    'invalid_public_url',
    'The public URL is a scheme and a host with no path, as in https://bots.example.com.',
  );
}

function proxyCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PROXIES) return Number(text);
  throw new ReparteeError(
    'invalid_proxy_count',
    `--trust-proxy and REPARTEE_TRUST_PROXY take the number of proxies in front, from 0 to ${MAX_PROXIES}.`,
  );
}
