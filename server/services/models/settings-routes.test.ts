import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { sendJson } from '../../base/outbound/test-support/mock-server';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { readEnvironment } from '../../core/workspace/settings/environment';
import { temporaryFolder, testWorkspace } from '../../test-support/workspace';
import { KEY } from './test-support/ports';

const lists = (_, response) => sendJson(response, { data: [{ id: 'm-1' }] });
const codeOf = async (response) => (await (await response).json()).error?.code;

describe('settings', () => {
  it('take a key, use it, and never give it back', async () => {
    const mock = await mockServer(lists);
    const { api, dir } = await testWorkspace();
    const saved = await (
      await api('PUT', '/settings/providers/acme', { kind: 'openai', url: mock.url, key: ` ${KEY}\n` })
    ).json();
    expect(saved.providers).toEqual([
      { name: 'acme', kind: 'openai', url: mock.url, hasKey: true, locked: false },
    ]);
    expect(await (await api('POST', '/settings/providers/acme/test', {})).json()).toEqual({
      models: ['m-1'],
    });
    expect(mock.requests[0].headers.authorization).toBe(`Bearer ${KEY}`);

    const exported = Object.values(
      unzipSync(new Uint8Array(await (await api('GET', '/bots/demo/export')).arrayBuffer())),
    );
    expect(exported.length).toBeGreaterThan(0);
    expect(
      [await (await api('GET', '/settings')).text(), ...exported.map((bytes) => Buffer.from(bytes))].join(),
    ).not.toContain(KEY);
    const holders = readdirSync(dir, { recursive: true }).filter(
      (path) => statSync(join(dir, path)).isFile() && readFileSync(join(dir, path)).includes(KEY),
    );
    expect(holders).toEqual([join('.repartee', 'operator.json')]);
    expect(statSync(join(dir, holders[0])).mode & 0o077).toBe(0);
  });

  it('keep a key for its own origin only', async () => {
    const [home, away] = [await mockServer(lists), await mockServer(lists)];
    const { api } = await testWorkspace();
    await api('PUT', '/settings/providers/acme', { kind: 'openai', url: home.url, key: KEY });
    expect(
      (
        await (
          await api('PUT', '/settings/providers/acme', { kind: 'compatible', url: `${home.url}/v1` })
        ).json()
      ).providers[0].hasKey,
    ).toBe(true);
    const draft = { kind: 'openai', url: away.url };
    expect(await codeOf(api('PUT', '/settings/providers/acme', draft))).toBe('key_needed');
    expect(await codeOf(api('POST', '/settings/providers/acme/test', { draft }))).toBe('key_needed');
    await api('PUT', '/settings/secrets/shop', { value: KEY, origins: [home.url] });
    expect(await codeOf(api('PUT', '/settings/secrets/shop', { origins: [home.url, away.url] }))).toBe(
      'key_needed',
    );
    expect(away.requests).toEqual([]);
  });

  it("show the environment's providers, and neither change them nor lend their keys", async () => {
    const [home, away] = [await mockServer(lists), await mockServer(lists)];
    const { api } = await testWorkspace({}, { OPENAI_API_KEY: KEY, OPENAI_BASE_URL: home.url });
    expect((await (await api('GET', '/settings')).json()).providers).toMatchObject([
      { name: 'openai', locked: true, hasKey: true },
    ]);
    expect((await api('DELETE', '/settings/providers/openai')).status).toBe(409);
    await api('POST', '/settings/providers/mine/test', { draft: { kind: 'openai', url: away.url } });
    expect(JSON.stringify(away.requests[0].headers)).not.toContain(KEY);
  });

  it('refuse what is not valid, without quoting a key', async () => {
    const { api, dir } = await testWorkspace();
    const bad = await (
      await api('PUT', '/settings/providers/a', {
        kind: 'openai',
        url: 'ftp://a.example',
        key: `${KEY}\nmore`,
      })
    ).text();
    expect(bad).toMatch(/http or https URL.*one line/);
    expect(await codeOf(api('PUT', '/settings/allowed-addresses', { addresses: ['*'] }))).toBe(
      'invalid_request',
    );
    expect(await codeOf(api('PUT', '/settings/mcp-servers/a', { command: 'node' }))).toBe('invalid_request');
    writeFileSync(join(dir, '.repartee/operator.json'), `{"key": ${KEY}`);
    const broken = await (await api('GET', '/settings')).text();
    expect(broken).toContain('is not valid JSON');
    expect(bad + broken).not.toContain(KEY);
  });
});

it("reads the operator's file, with variables filled in", () => {
  const text = `providers:\n  work: { kind: anthropic, url: https://llm.example, key: "$${'{WORK_KEY}'}" }\nallowed_addresses: [crm.example]\n`;
  const REPARTEE_SETTINGS = join(
    temporaryFolder({ 's.yaml': `\uFEFF${text.replaceAll('\n', '\r\n')}` }),
    's.yaml',
  );
  expect(
    readEnvironment({ REPARTEE_SETTINGS, WORK_KEY: KEY, REPARTEE_ALLOW: 'a.example, b.example:81' }),
  ).toMatchObject({
    providers: { work: { key: KEY } },
    allowed_addresses: ['crm.example', 'a.example', 'b.example:81'],
  });
  expect(() => readEnvironment({ REPARTEE_SETTINGS })).toThrow('the variable WORK_KEY is not set');
});
