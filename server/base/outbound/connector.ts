import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import { ReparteeError } from '@repartee/shared/errors';
import { Agent, buildConnector } from 'undici';
import { refusalOf, unbracketed } from './addresses';

export type Resolver = (host: string) => Promise<{ address: string; family: number }[]>;

const systemResolver: Resolver = (host) => lookup(host, { all: true });

/**
 * Connections that go only to addresses that passed the rules. The check is the socket's own look-up, so a
 * name cannot resolve one way for the check and another for the connection.
 */
export function guardedAgent(allowed: readonly string[], resolve: Resolver = systemResolver): Agent {
  async function permitted(host: string, port: number): ReturnType<Resolver> {
    const found = isIP(host) ? [{ address: host, family: isIP(host) }] : await resolve(host);
    const refusals = found.map(({ address }) => refusalOf({ host, port, address }, allowed));
    const open = found.filter((_, index) => refusals[index] === undefined);
    if (open.length > 0) return open;
    const name = `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
    throw new ReparteeError(
      'address_refused',
      `${name} is a ${refusals[0]} address, which bots may not reach. The operator can allow it in Settings, under Allowed addresses.`,
    );
  }

  return new Agent({
    // Callers set their own time-outs, which may be longer than the library's.
    headersTimeout: 0,
    bodyTimeout: 0,
    connect(options, callback) {
      const host = unbracketed(options.hostname);
      const port = Number(options.port) || (options.protocol === 'https:' ? 443 : 80);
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
