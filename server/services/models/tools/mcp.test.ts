import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { mockServer } from '../../../base/outbound/test-support/mocks';
import { temporaryFolder } from '../../../test-support/workspace';
import { KEY, operatorWith } from '../test-support/ports';
import { createMcpPort } from './mcp';
import { serveShop, shopWithSessions } from './test-support/mcp-over-http';

function portOf(stored, env) {
  const mcp = createMcpPort(operatorWith(stored, env));
  onTestFinished(mcp.close);
  return mcp;
}

const program = {
  command: process.execPath,
  args: [join(import.meta.dirname, 'test-support/mcp-program.mjs')],
};

it('lists and calls the tools of an MCP server over HTTP', async () => {
  const mock = await mockServer(serveShop);
  const mcp = portOf({ mcp_servers: { shop: { url: `${mock.url}/mcp`, key: KEY } } });
  const [stock] = await mcp.list({ server: 'shop' });
  expect(stock).toMatchObject({
    name: 'stock',
    description: 'Counts an item.',
    parameters: { required: ['item'] },
  });
  const count = (item) => mcp.call({ server: 'shop', tool: 'stock', arguments: { item } });
  expect(await count('tea')).toEqual({ text: '12 left', isError: false });
  expect(await count('gin')).toEqual({ text: 'No such item: gin', isError: true });
  expect(mock.requests.every(({ headers }) => headers.authorization === `Bearer ${KEY}`)).toBe(true);
  const methods = mock.requests.flatMap(({ json }) => json?.method ?? []);
  expect(methods).toEqual([
    'initialize',
    'notifications/initialized',
    'tools/list',
    'tools/call',
    'tools/call',
  ]);
});

it("runs a program named in the operator's own file, and hides its token", async () => {
  const settings = JSON.stringify({
    mcp_servers: { shop: { ...program, env: { SHOP_TOKEN: '$'.concat('{TOKEN}') } } },
  });
  const file = join(temporaryFolder({ 'settings.json': settings }), 'settings.json');
  const mcp = portOf({}, { REPARTEE_SETTINGS: file, TOKEN: KEY });
  expect((await mcp.call({ server: 'shop', tool: 'token', arguments: {} })).text).toBe('[secret]');
});

it('runs no program named in a state folder, which may have come with a bot', async () => {
  await expect(portOf({ mcp_servers: { shop: program } }).list({ server: 'shop' })).rejects.toMatchObject({
    code: 'bad_settings',
  });
});

it('says when a server is unknown or is no MCP server', async () => {
  const mock = await mockServer((_, response) => response.writeHead(404).end('Not here'));
  const mcp = portOf({ mcp_servers: { shop: { url: mock.url } } });
  await expect(mcp.list({ server: 'other' })).rejects.toThrow('Add it in Settings');
  await expect(mcp.list({ server: 'shop' })).rejects.toThrow(/The MCP server "shop" failed.*Not here/);
});

it('starts a new session when the server has forgotten the old one, and repeats each call once', async () => {
  const shop = shopWithSessions();
  const mock = await mockServer(shop.serve);
  const mcp = portOf({ mcp_servers: { shop: { url: mock.url } } });
  const count = async () =>
    (await mcp.call({ server: 'shop', tool: 'stock', arguments: { item: 'tea' } })).text;
  await count();
  shop.sessions.clear();
  expect(await Promise.all([count(), count()])).toEqual(['12 left', '12 left']);
  const sent = (method) => mock.requests.filter(({ json }) => json?.method === method).length;
  expect([sent('initialize'), sent('tools/call')]).toEqual([2, 5]);
});

it.each([
  ['Found it.', 'Found it.\n{"price":3}'],
  ['{ "price": 3 }', '{ "price": 3 }'],
  ['', '{"price":3}'],
])('keeps structured content beside the text %j, and says nothing twice', async (text, expected) => {
  const mock = await mockServer(serveShop);
  const mcp = portOf({ mcp_servers: { shop: { url: mock.url } } });
  expect((await mcp.call({ server: 'shop', tool: 'price', arguments: { text } })).text).toBe(expected);
});
