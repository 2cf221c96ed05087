import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import { ReparteeError } from '@repartee/shared/errors';
import { Agent, buildConnector, type Dispatcher, ProxyAgent } from 'undici';
import { isListed, placeOf, refusalOf } from './addresses';

export type Resolver = (host: string) => Promise<{ address: string; family: number }[]>;

const systemResolver: Resolver = (host) => lookup(host, { all: true });

/** Callers set their own time-outs, which may be longer than the library's. */
const NO_TIMEOUTS = { headersTimeout: 0, bodyTimeout: 0 };
/** A name of one word, or in a domain that is kept for local use. */
const LOCAL_NAME = /^[^.]+\.?$|\.(internal|local|localdomain|lan|corp|home|home\.arpa|svc)\.?$/;

const addressesOf = async (host: string, resolve: Resolver): ReturnType<Resolver> =>
  isIP(host) ? [{ address: host, family: isIP(host) }] : resolve(host);

function refused(host: string, port: number, kind: string | undefined): ReparteeError {
  const name = `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
  return new ReparteeError(
    'address_refused',
    `${name} is a ${kind} address, which bots may not reach. The operator can allow it in Settings, under Allowed addresses.`,
  );
}

/**
 * Connections that go only to addresses that passed the rules. The check is the socket's own look-up, so a
 * name cannot resolve one way for the check and another for the connection.
 */
export function guardedAgent(allowed: readonly string[], resolve: Resolver = systemResolver): Agent {
  async function permitted(host: string, port: number): ReturnType<Resolver> {
    const found = await addressesOf(host, resolve);
    const refusals = found.map(({ address }) => refusalOf({ host, port, address }, allowed));
    const open = found.filter((_, index) => refusals[index] === undefined);
    if (open.length > 0) return open;
    throw refused(host, port, refusals[0]);
  }

  return new Agent({
    ...NO_TIMEOUTS,
    connect(options, callback) {
      const { host, port } = placeOf(options);
      permitted(host, port)
        .then((addresses) => {
          const pinned: LookupFunction = (_host, { all }, done) => {
            if (all) done(null, addresses);
            else done(null, addresses[0]?.address ?? '', addresses[0]?.family);
          };
          buildConnector({ lookup: pinned })(options, callback);
        })
        .catch((error) => callback(error, null));
    },
  });
}

/** Plain HTTP is not tunnelled, since most proxies allow CONNECT to port 443 alone. */
export function proxyAgent(proxy: URL): Dispatcher {
  return new ProxyAgent({ uri: proxy.href, proxyTunnel: false }).compose(
    (dispatch) => (options, handler) => dispatch({ ...options, ...NO_TIMEOUTS }, handler),
  );
}

/**
 * The rules for a request that goes through a proxy. That picks the address, so every one must pass. Where only the
 * proxy can look names up, the name itself is all that there is to judge.
 */
export async function requirePermitted(
  url: URL,
  allowed: readonly string[],
  resolve: Resolver = systemResolver,
): Promise<void> {
  const { host, port } = placeOf(url);
  if (isListed({ host, port, address: host }, allowed)) return;
  const found = await addressesOf(host, resolve).catch(() => []);
  const refusal = found.map(({ address }) => refusalOf({ host, port, address }, allowed)).find(Boolean);
  if (refusal || (found.length === 0 && LOCAL_NAME.test(host)))
    throw refused(host, port, refusal ?? 'private');
}
