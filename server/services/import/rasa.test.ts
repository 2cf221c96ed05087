import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { describeWithData } from '@repartee/shared/test-support/public-data';
import { expect, it, onTestFinished } from 'vitest';
import { messagesOf, testWorkspace } from '../../test-support/workspace';
import { readBot } from './read-bot';

/** Imports files, and gives the errors of `check` and a way to run the bot's tests. */
async function importAndTest(files, more = {}, options = {}, env = {}) {
  const given = new Map(Object.entries(files).map(([path, data]) => [path, () => Buffer.from(data)]));
  const { contents } = await readBot('upload', given, options);
  const { api, runtime } = await testWorkspace({ ...Object.fromEntries(contents), ...more }, env);
  const resultOf = async (path, body) => {
    let last: unknown;
    for await (const message of messagesOf(await api('POST', `/bots/demo/tests/${path}`, body)))
      last = message;
    return last.result;
  };
  return { errors: runtime.problems.filter(({ severity }) => severity === 'error'), resultOf };
}

it('runs a form against an action server', async () => {
  const server = createServer(async (request, response) => {
    const { next_action: action, tracker } = await json(request);
    const isRefused = tracker.slots.email === 'nobody@example.com';
    const answer =
      action === 'action_join'
        ? { responses: [{ response: 'utter_joined', number: 7 }] }
        : isRefused && {
            events: [{ event: 'slot', name: 'email', value: null }],
            responses: [{ text: 'Unknown.' }],
          };
    response.setHeader('content-type', 'application/json').end(JSON.stringify(answer || {}));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const project = {
    'endpoints.yml': `action_endpoint: { url: "http://${host}/webhook" }`,
    'domain.yml': `
slots: { email: { type: text, mappings: [{ type: from_entity, entity: email }] } }
forms: { join_form: { required_slots: [email] } }
actions: [validate_join_form, action_join]
responses:
  utter_ask_email: [{ text: Which address? }]
  utter_joined: [{ text: "{email} is member {number}." }]`,
    'data/all.yml': `
nlu: [{ intent: join, examples: "- sign me up\\n- I want to join" }, { intent: bye, examples: "- goodbye" }]
rules:
  - { rule: start, steps: [intent: join, action: join_form, active_loop: join_form] }
  - { rule: end, steps: [action: join_form, active_loop: null, action: action_join] }`,
  };
  const test = `
steps:
  - { text: please sign me up, expect: { replies: [Which address?] } }
  - { text: nobody@example.com, expect: { replies: [Unknown., Which address?] } }
  - { text: try ana@example.com, expect: { replies: [ana@example.com is member 7.] } }`;
  const { errors, resultOf } = await importAndTest(
    project,
    { 'tests/join.yaml': test },
    { confirmed: true },
    { REPARTEE_ALLOW: host },
  );
  expect(errors).toEqual([]);
  const { result } = await resultOf('play', { id: 'join', record: true });
  expect(result.failure ?? result.status).toBe('passed');
});

describeWithData('real Rasa projects', 'formats/rasa-projects', (folder) => {
  it.each(readdirSync(folder).filter((name) => !name.endsWith('.md')))(
    '%s has no errors, and passes its tests',
    async (name) => {
      const at = (path) => join(folder, name, path);
      const paths = readdirSync(at(''), { recursive: true }).filter((path) => statSync(at(path)).isFile());
      const { errors, resultOf } = await importAndTest(
        Object.fromEntries(paths.map((path) => [path, readFileSync(at(path))])),
      );
      expect(errors).toEqual([]);
      const { tests } = await resultOf('run');
      expect(tests.filter(({ status }) => status !== 'passed')).toEqual([]);
      expect(tests.length > 0).toBe(paths.some((path) => path.startsWith('tests')));
    },
    60_000,
  );
});
