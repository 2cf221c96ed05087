import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { createOutbound } from './client';
import { download } from './download';
import { mockServer } from './test-support/mocks';

const hello = (_, response) => response.end('hello');
const redirect =
  (location, status = 302) =>
  (_, response) =>
    response.writeHead(status, { location }).end();
const allowing = (...mocks) => createOutbound(() => mocks.map(({ host }) => host));
const limits = { seconds: 20, maxBytes: 1000 };

describe('the outbound client', () => {
  it('reaches loopback only while the operator allows it', async () => {
    const mock = await mockServer(hello);
    let allowed = [mock.host];
    const { fetch } = createOutbound(() => allowed);
    expect(await (await fetch(mock.url)).text()).toBe('hello');
    allowed = [];
    await expect(fetch(mock.url)).rejects.toMatchObject({ code: 'address_refused' });
    await expect(fetch(`http://2130706433:${mock.port}`)).rejects.toThrow('is a loopback address');
    expect(mock.requests).toHaveLength(1);
  });

  it('checks the address that a name resolves to, and connects to that very one', async () => {
    const mock = await mockServer(hello);
    let lookups = 0;
    const resolve = async () => {
      lookups++;
      return [{ address: '127.0.0.1', family: 4 }];
    };
    const url = `http://shop.test:${mock.port}`;
    await expect(createOutbound(() => [], resolve).fetch(url)).rejects.toMatchObject({
      code: 'address_refused',
    });
    expect(await (await createOutbound(() => [mock.host], resolve).fetch(url)).text()).toBe('hello');
    expect(lookups).toBe(2);
  });

  it("opens an operator's endpoint to its own caller only, and checks every redirect", async () => {
    const inner = await mockServer(hello);
    const outer = await mockServer(redirect(inner.url));
    const outbound = createOutbound(() => []);
    await expect(outbound.fetchFor(outer.url)(outer.url)).rejects.toThrow(`${inner.host} is a loopback`);
    await expect(outbound.fetch(outer.url)).rejects.toThrow(`${outer.host} is a loopback`);
    expect([outer.requests.length, inner.requests.length]).toEqual([1, 0]);
  });

  it('keeps credentials within one origin', async () => {
    const other = await mockServer(hello);
    const first = await mockServer((request, response) =>
      redirect(request.path === '/' ? '/next' : `${other.url}/end`)(request, response),
    );
    const headers = { authorization: 'Bearer k', 'x-shop-token': 'k', cookie: 'k', accept: 'text/plain' };
    const response = await allowing(first, other).fetch(first.url, { headers });
    expect(response.url).toBe(`${other.url}/end`);
    expect(first.requests[1].headers).toMatchObject(headers);
    expect(other.requests[0].headers.accept).toBe('text/plain');
    expect(Object.keys(other.requests[0].headers).filter((name) => name in headers)).toEqual(['accept']);
  });

  it('sends no body to another origin', async () => {
    const other = await mockServer(hello);
    const [keeps, drops] = [
      await mockServer(redirect(other.url, 307)),
      await mockServer(redirect(other.url, 303)),
    ];
    const post = ({ url }) => allowing(keeps, drops, other).fetch(url, { method: 'POST', body: 'password' });
    await expect(post(keeps)).rejects.toMatchObject({ code: 'redirect_refused' });
    await post(drops);
    expect(other.requests).toMatchObject([{ method: 'GET', body: '' }]);
  });

  it('refuses loops, other schemes and passwords in URLs', async () => {
    const [loop, ftp] = [await mockServer(redirect('/')), await mockServer(redirect('data:text/plain,x'))];
    const { fetch } = allowing(loop, ftp);
    await expect(fetch(loop.url)).rejects.toMatchObject({ code: 'too_many_redirects' });
    await expect(fetch(ftp.url)).rejects.toMatchObject({ code: 'bad_url' });
    await expect(fetch(`http://a:b@${loop.host}`)).rejects.toThrow('user name or password');
  });

  it.each([false, true])('limits the size of a body after decompression (plain: %s)', async (isPlain) => {
    const mock = await mockServer((_, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(100_000))),
    );
    await expect(download(allowing(mock).fetch, mock.url, { ...limits, isPlain })).rejects.toMatchObject({
      code: 'too_large',
    });
  });

  it.each([false, true])('gives up on a body that never ends, and hangs up (plain: %s)', async (isPlain) => {
    const mock = await mockServer((_, response) => response.write('a'));
    const slow = download(allowing(mock).fetch, mock.url, { ...limits, isPlain, seconds: 1 });
    await expect(slow).rejects.toMatchObject({ code: 'timeout' });
    expect(await mock.requests[0].hungUp).toBe(true);
  });

  it('says so when the other side hangs up', async () => {
    const mock = await mockServer((_, response) => response.destroy());
    await expect(allowing(mock).fetch(mock.url)).rejects.toThrow(`Could not reach ${mock.host}: it closed`);
  });
});
