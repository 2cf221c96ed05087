import { expect, it } from 'vitest';
import { createApp } from '../../app/http/app';
import { testWorkspace, writeFiles } from '../../test-support/workspace';
import { createKey } from '../access/keys';
import { publishForTest } from './test-support/publish';

const PROMPTS = {
  'prompts/greet/1.0.0.md': '---\ntemperature: 0.2\n---\n<user>Greet {{ name }}.</user>',
  'prompts/greet/1.1.0.md': '<user>Welcome {{ name }}.</user>',
  'prompts/greet/labels.yaml': 'default: 1.0.0',
};

it.each([true, false])("gives a key's holder the live prompts, with studio: %s", async (studio) => {
  const { workspace, api } = await testWorkspace(PROMPTS);
  const app = createApp(workspace, { studio });
  const { key } = await createKey(await workspace.database(), 'demo', 'app');
  const call = (path, headers = {}, body?) =>
    app.request(`/api/v1/published/demo/prompts/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const codeOf = async (response) => (await (await response).json()).error.code;
  expect(await codeOf(call('greet'))).toBe('bot_not_published');

  await publishForTest(workspace);
  const first = await call('greet');
  const answer = await first.json();
  expect(answer).toMatchObject({ version: '1.0.0', temperature: 0.2 });
  expect(answer).toEqual(await (await api('GET', '/bots/demo/prompts/greet')).json());
  const render = await call('greet@1.1.0/render', {}, { variables: { name: 'Ada' } });
  expect(render.headers.get('etag')).toMatch(/^".+"$/);
  expect((await render.json()).messages).toEqual([{ role: 'user', content: 'Welcome Ada.' }]);
  expect(await codeOf(call('greet@9.0.0'))).toBe('prompt_not_found');

  const known = { 'if-none-match': `W/${first.headers.get('etag')}` };
  writeFiles((await workspace.bot('demo')).dir, { 'prompts/greet/labels.yaml': 'default: 1.1.0' });
  expect((await call('greet', known)).status).toBe(304);
  await publishForTest(workspace);
  expect(await (await call('greet', known)).json()).toMatchObject({ version: '1.1.0' });
});
