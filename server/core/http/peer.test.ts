import { once } from 'node:events';
import { connect } from 'node:net';
import { Hono } from 'hono';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createApp } from '../../app/http/app';
import { BEHIND_A_PROXY, cookieFor, outcomeOf } from '../../services/access/test-support/people';
import { temporaryFolder, testWorkspace } from '../../test-support/workspace';
import { Workspace } from '../workspace/workspace';
import { listen } from './listen';
import { clientAddress } from './peer';

function exposed(exposure) {
  const workspace = new Workspace(temporaryFolder({ '.repartee/.keep': '' }), { env: {}, exposure });
  onTestFinished(() => workspace.close());
  return workspace;
}

const from = (remoteAddress) => ({ incoming: { socket: { remoteAddress } } });

describe('the need to sign in', () => {
  it.each([
    [{ host: '127.0.0.1' }, '200'],
    [{ host: '::1' }, '200'],
    [{ host: '0.0.0.0' }, '401 sign_in_required'],
    [{ host: '::' }, '401 sign_in_required'],
    [{ host: '' }, '401 sign_in_required'],
    [{ publicUrl: 'https://bots.example/' }, '401 sign_in_required'],
    [{ trustProxy: '1' }, '401 sign_in_required'],
  ])('follows from the options %j', async (exposure, outcome) => {
    expect(await outcomeOf(createApp(exposed(exposure)).request('/api/v1/bots'))).toBe(outcome);
  });

  it.each(['X-Forwarded-For', 'X-Forwarded-Host', 'X-Forwarded-Proto', 'X-Real-IP', 'Forwarded', 'Via'])(
    'follows on loopback from the header %s',
    async (name) => {
      const request = createApp(exposed({})).request('/api/v1/bots', { headers: { [name]: '' } });
      expect(await outcomeOf(request)).toBe('401 sign_in_required');
    },
  );

  it('follows on loopback from a proxy that adds no header but speaks HTTP/1.0', async () => {
    const server = await listen(createApp(exposed({})), '127.0.0.1', [0]);
    onTestFinished(() => server.close(0));
    const { host, port } = new URL(server.url);
    const statusOver = async (version) => {
      const socket = connect(Number(port), '127.0.0.1');
      socket.write(`GET /api/v1/bots HTTP/${version}\r\nHost: ${host}\r\nConnection: close\r\n\r\n`);
      return String(await once(socket, 'data')).split(' ')[1];
    };
    expect([await statusOver('1.1'), await statusOver('1.0')]).toEqual(['200', '401']);
  });
});

it.each([
  [{ publicUrl: 'bots.example' }, /scheme and a host/],
  [{ publicUrl: 'https://example.com/bots' }, /no path/],
  [{ trustProxy: 'true' }, /number of proxies/],
])('refuses to start with %j', (exposure, message) => {
  expect(() => createApp(exposed(exposure))).toThrow(message);
});

it("takes the public URL for the studio's own origin, and no other", async () => {
  const { api, workspace } = await testWorkspace({}, BEHIND_A_PROXY);
  const cookie = await cookieFor(workspace, 'owner');
  const create = (origin) => outcomeOf(api('POST', '/bots', { name: 'A' }, { headers: { cookie, origin } }));
  expect(await create('https://bots.example')).toBe('201');
  expect(await create('https://other.bots.example')).toBe('403 origin_forbidden');
});

it.each([
  ['0', '198.51.100.1', '203.0.113.9'],
  ['1', 'made up, 198.51.100.1', '198.51.100.1'],
  ['2', '192.0.2.1, 198.51.100.1:4711, 10.0.0.1', '198.51.100.1'],
  ['1', '[2001:db8:0:1::5]:443', '8193:3512:0:1'],
  ['1', '2001:db8:0:1:ffff::6', '8193:3512:0:1'],
  ['1', '::ffff:198.51.100.1', '198.51.100.1'],
  ['1', 'unknown', '203.0.113.9'],
])('with %s proxies trusted, counts "%s" as %s', async (trustProxy, forwarded, address) => {
  const workspace = exposed({ trustProxy });
  const app = new Hono().get('/', (c) => {
    c.set('workspace', workspace);
    return c.text(clientAddress(c));
  });
  const response = await app.request(
    '/',
    { headers: { 'x-forwarded-for': forwarded } },
    from('::ffff:203.0.113.9'),
  );
  expect(await response.text()).toBe(address);
});
