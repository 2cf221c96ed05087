import { schemaErrors } from '@repartee/shared/models/json-schema';
import { describe, expect, it } from 'vitest';
import { liveBot, WITH_MODEL } from '../../serving/queue/test-support/chatting';
import { testWorkspace } from '../../test-support/workspace';

const FULLY_DESCRIBED = /^\/(chat|openai|tables)\/|^\/bots\/\{bot\}\/(widget|prompt)/;
const STREAM = { accept: 'text/event-stream' };

/** The places in a schema that would let any value through. */
function gapsIn(schema, at: string): string[] {
  if (!['type', '$ref', 'anyOf', 'oneOf', 'allOf'].some((keyword) => keyword in schema)) return [at];
  const { properties = {}, items, additionalProperties, anyOf = [], oneOf = [], allOf = [] } = schema;
  return Object.entries({ ...properties, ...[...anyOf, ...oneOf, ...allOf], items, additionalProperties })
    .filter(([, part]) => part)
    .flatMap(([name, part]) => gapsIn(part, `${at}.${name}`));
}

it('leaves no part of a response to a visitor, an OpenAI client or a user of prompts undescribed', async () => {
  const { paths } = await (await (await testWorkspace()).api('GET', '/openapi.json')).json();
  const described = Object.keys(paths).filter((path) => FULLY_DESCRIBED.test(path));
  const gaps = described.flatMap((path) =>
    Object.entries(paths[path]).flatMap(([method, { responses }]) =>
      Object.entries(responses).flatMap(([status, { content }]) => {
        const at = `${method} ${path} ${status}`;
        if (!content) return status === '204' ? [] : [at];
        return Object.values(content).flatMap(({ schema }) =>
          schema.type === 'string' ? [at] : gapsIn(schema, at),
        );
      }),
    ),
  );
  expect(described).toEqual(expect.arrayContaining(['/chat/{bot}', '/bots/{bot}/prompt-runs']));
  expect(gaps).toEqual([]);
});

const files = {
  'bot.yaml': `${WITH_MODEL}widget: { greeting: Hi, translations: { de: { greeting: Hallo } } }\n`,
  'contexts/main.yaml': `blocks:
  - when: everything_else
    do:
      - generate: { history: 2 }
      - buttons: { text: Size?, options: [{ title: Small, payload: small }] }
`,
  'prompts/hi/1.0.0.md': '---\nauthor: Ada\n---\n<system>Be kind</system>\n<user>{{ question }}</user>',
  'prompts/hi/1.1.0.md': '{{ question }}',
  'prompts/hi/labels.yaml': 'default: 1.0.0\ntrial: { 1.0.0: 80, 1.1.0: 20 }\n',
  'prompts/hi/eval.yaml': 'dataset: questions\nchecks:\n  - contains: Hello\n',
  'datasets/questions.csv': 'question\nOne\n',
  'knowledge/help/index.yaml': '{}\n',
  'knowledge/help/documents/hours.md': '# Hours\n\nWe open at nine.\n',
};

/** With `isEndless`, only the first event is read. */
async function eventsOf(response: Response, isEndless: boolean) {
  let text = '';
  for await (const part of response.body.pipeThrough(new TextDecoderStream())) {
    text += part;
    if (isEndless && text.includes('\n\n')) break;
  }
  return [...text.matchAll(/^data: (.*)$/gm)].map(([, data]) =>
    data === '[DONE]' ? data : JSON.parse(data),
  );
}

/** Calls a route, holds its body or each of its events to the published schema, and returns them. */
async function checkedApi() {
  const { api } = await liveBot(files);
  const { paths, components } = await (await api('GET', '/openapi.json')).json();
  return async (route: string, { body, headers, query = '', status = 200, ...names } = {}) => {
    const [method, path] = route.split(' ');
    const filled = path.replace(/\{(\w+)\}/g, (_, name) => names[name] ?? 'demo');
    const response = await api(method, filled + query, body, { headers });
    expect([route, response.status]).toEqual([route, status]);
    const { responses } = paths[path][method.toLowerCase()];
    const [type] = response.headers.get('content-type').split(';');
    const { schema } = (responses[status] ?? responses.default).content[type];
    const whole = JSON.stringify({ ...schema, $defs: components.schemas });
    const standalone = JSON.parse(whole.replaceAll('#/components/schemas/', '#/$defs/'));
    const values =
      type === 'application/json' ? [await response.json()] : await eventsOf(response, method === 'GET');
    expect(values).not.toEqual([]);
    for (const value of values) expect([route, ...schemaErrors(standalone, value)]).toEqual([route]);
    return values;
  };
}

describe('real responses fit their schemas', () => {
  it('for visitors', async () => {
    const call = await checkedApi();
    await call('GET /chat/{bot}');
    await call('GET /chat/{bot}', { bot: 'nobody', status: 404 });
    await call('GET /bots/{bot}/widget');
    const [{ conversation }] = await call('POST /chat/{bot}/conversations', { body: {} });
    await call('POST /chat/{bot}', { body: { conversation, text: 'Hi', id: 'first' } });
    const turn = await call('POST /chat/{bot}', {
      body: { conversation, payload: 'small' },
      headers: STREAM,
    });
    expect(turn.map(({ type }) => type)).toEqual(
      expect.arrayContaining(['accepted', 'delta', 'reply', 'done']),
    );
    const refused = await call('POST /chat/{bot}', { body: { conversation, payload: 'x' }, headers: STREAM });
    expect(refused.at(-1).type).toBe('error');
    const headers = { 'Repartee-Conversation': conversation };
    await call('GET /chat/{bot}/transcript', { headers });
    await call('GET /chat/{bot}/transcript', { headers: { ...headers, ...STREAM } });
    await call('POST /chat/{bot}/rating', { headers, body: {}, status: 400 });
  });

  it('for OpenAI clients', async () => {
    const call = await checkedApi();
    const body = { model: 'demo', messages: [{ role: 'user', content: 'Hi' }] };
    await call('POST /openai/chat/completions', { body });
    await call('POST /openai/chat/completions', {
      body: { ...body, stream: true, stream_options: { include_usage: true } },
    });
    await call('POST /openai/chat/completions', { body: { ...body, n: 2 }, status: 400 });
    for (const stream of [false, true])
      await call('POST /openai/responses', { body: { model: 'demo', input: 'Hi', stream } });
    await call('GET /openai/models');
    await call('GET /openai/models/{model}');
    await call('GET /openai/models/{model}', { model: 'nobody', status: 404 });
  });

  it('for prompts', async () => {
    const call = await checkedApi();
    await call('GET /bots/{bot}/prompts');
    await call('GET /bots/{bot}/prompts/{prompt}', { prompt: 'hi' });
    await call('GET /bots/{bot}/prompts/{prompt}', { prompt: 'hi@9.0.0', status: 404 });
    await call('POST /bots/{bot}/prompts/{prompt}/render', { prompt: 'hi', body: {} });
    const [{ run }] = await call('POST /bots/{bot}/prompt-runs', { body: { prompts: ['hi@1.0.0'] } });
    await call('GET /bots/{bot}/prompt-runs');
    await call('GET /bots/{bot}/prompt-runs/{id}', { id: run.id });
    const cell = { id: run.id, row: 0, column: 0 };
    await call('POST /bots/{bot}/prompt-runs/{id}/cells/{row}/{column}', cell);
    await call('PATCH /bots/{bot}/prompt-runs/{id}/cells/{row}/{column}', {
      ...cell,
      body: { review: 'pass' },
    });
    await call('DELETE /bots/{bot}/prompt-runs/{id}', { id: run.id });
    const [{ passages }] = await call('POST /bots/{bot}/prompt-passages', {
      body: { index: 'help', question: 'When do you open?' },
    });
    expect(passages).toHaveLength(1);
    await call('POST /tables/read', { query: '?name=a.csv', body: new TextEncoder().encode('a,b\n1,2\n') });
  });
});
