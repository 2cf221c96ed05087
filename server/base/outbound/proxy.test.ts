import { TLSSocket } from 'node:tls';
import { expect, it, onTestFinished } from 'vitest';
import { selfSigned } from '../../test-support/certificate';
import { createOutbound } from './client';
import { proxyFor } from './proxy';
import { mockServer } from './test-support/mocks';

/** A proxy that answers for every host itself, and passes nothing on. */
const proxyMock = () =>
  mockServer(({ path }, response) =>
    path.endsWith('/moved')
      ? response.writeHead(302, { location: 'http://inside.test/' }).end()
      : response.end(path),
  );

/** As on a network where only the proxy can look up outside names. */
async function resolve(host) {
  if (host === 'inside.test') return [{ address: '127.0.0.1', family: 4 }];
  throw Object.assign(new Error('not found'), { code: 'ENOTFOUND' });
}

const through = (env, allowed = []) => createOutbound(() => allowed, resolve, env);

it('sends plain requests to the proxy, with its password', async () => {
  const proxy = await proxyMock();
  const { fetch } = through({ http_proxy: `http://ada:p%40ss@${proxy.host}` });
  const response = await fetch('http://shop.test/orders?a=1', { method: 'POST', body: 'tea' });
  expect(await response.text()).toBe('http://shop.test/orders?a=1');
  expect(proxy.requests).toMatchObject([
    { body: 'tea', headers: { host: 'shop.test', 'proxy-authorization': `Basic ${btoa('ada:p@ss')}` } },
  ]);
});

it('tunnels https, still checks the certificate, and names a proxy that refuses', async () => {
  const proxy = await proxyMock();
  const tunnels = [];
  proxy.server.on('connect', ({ url }, socket) => {
    tunnels.push(url);
    onTestFinished(() => void socket.destroy());
    if (url !== 'shop.test:443') return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    new TLSSocket(socket, { isServer: true, ...selfSigned('shop.test') }).on('error', () => {}).resume();
  });
  const { fetch } = through({ HTTPS_PROXY: proxy.host });
  await expect(fetch('https://shop.test/')).rejects.toThrow(/self.signed certificate/);
  await expect(fetch('https://other.test/')).rejects.toThrow(
    new RegExp(`through the proxy ${proxy.host}: .*403`),
  );
  expect(tunnels).toEqual(['shop.test:443', 'other.test:443']);
});

it('keeps the address rules behind a proxy, at every redirect', async () => {
  const proxy = await proxyMock();
  const env = { HTTP_PROXY: proxy.url };
  for (const url of [
    'http://inside.test/',
    'http://wiki/',
    'http://db.internal/',
    proxy.url,
    'http://shop.test/moved',
  ])
    await expect(through(env).fetch(url), url).rejects.toMatchObject({ code: 'address_refused' });
  expect(proxy.requests.map(({ path }) => path)).toEqual(['http://shop.test/moved']);
  expect(await (await through(env, ['wiki']).fetch('http://wiki/')).text()).toBe('http://wiki/');
});

it('goes straight to this machine, and to what NO_PROXY names', async () => {
  const [proxy, near] = [await proxyMock(), await proxyMock()];
  const { fetch } = through({ HTTP_PROXY: proxy.url, NO_PROXY: 'inside.test' }, [near.host]);
  await fetch(near.url);
  await fetch(`http://inside.test:${near.port}`);
  expect([proxy.requests.length, near.requests.length]).toEqual([0, 2]);
});

it.each([
  ['*', 'https://shop.test', true],
  ['a.test, .shop.test', 'https://api.shop.test', true],
  ['*.shop.test', 'https://SHOP.test', true],
  ['shop.test', 'https://myshop.test', false],
  ['shop.test:8443', 'https://shop.test', false],
  ['192.0.2.0/24', 'https://192.0.2.7', true],
  ['2001:db8::1', 'https://[2001:db8::1]', true],
])('reads NO_PROXY=%s for %s', (NO_PROXY, url, isExempt) => {
  expect(proxyFor(new URL(url), { HTTPS_PROXY: 'proxy.test:3128', NO_PROXY }) === undefined).toBe(isExempt);
});

it('says what is wrong with a proxy, and not its password', () => {
  expect(() =>
    proxyFor(new URL('https://shop.test'), { HTTPS_PROXY: 'socks5://a:hunter2@proxy.test' }),
  ).toThrow(/^HTTPS_PROXY must be an http or https URL, as in http:\/\/proxy:3128\.$/);
});
