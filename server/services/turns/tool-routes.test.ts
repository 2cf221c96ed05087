import { expect, it, onTestFinished } from 'vitest';
import { sendJson, startMockServer } from '../../base/outbound/test-support/mock-server';
import { testWorkspace } from '../../test-support/workspace';

it('sends the test request of a web call or a tool with sample values, to allowed addresses only', async () => {
  const service = await startMockServer(({ path, json }, response) =>
    sendJson(response, { path, json }, 422),
  );
  onTestFinished(service.close);
  const steps = [
    { question: { into: 'party', ask: 'How many?' } },
    { http: { url: service.url, answers: true } },
  ];
  const files = {
    'replies/book.yaml': JSON.stringify(steps),
    'tools/stock.yaml': JSON.stringify({ kind: 'http', url: `${service.url}/{{ args.item }}` }),
  };
  const sender = async (env) => {
    const { api } = await testWorkspace(files, env);
    return async (body) => (await api('POST', '/bots/demo/test-request', body)).json();
  };
  const send = await sender({ REPARTEE_ALLOW: service.host });
  const call = { file: 'replies/book.yaml', path: [1], samples: { vars: { party: 4 } } };
  expect(await send(call)).toMatchObject({ status: 422, data: { json: { party: 4 } } });
  expect((await send({ file: 'tools/stock.yaml', samples: { args: { item: 'a/b' } } })).data.path).toBe(
    '/a%2Fb',
  );
  expect((await send({ ...call, path: [0] })).error.message).toMatch(/no web call/);
  expect((await (await sender({}))(call)).error.code).toBe('address_refused');
  expect(service.requests).toHaveLength(2);
});
