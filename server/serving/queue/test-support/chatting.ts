import { onTestFinished } from 'vitest';
import { createApp } from '../../../app/http/app';
import type { Workspace } from '../../../core/workspace/workspace';
import { type Answer, startMockProvider } from '../../../services/models/test-support/mock-provider';
import { publishForTest } from '../../../services/releases/test-support/publish';
import { anotherProcess } from '../../../test-support/storage';
import { type Files, messagesOf, testWorkspace, writeFiles } from '../../../test-support/workspace';

export const WITH_MODEL = 'models: { default: { provider: mock, model: any, retries: 0 } }\n';

/** Says all that it has heard, so a lost, repeated or misplaced message shows in every later reply. */
export const RECITER = `blocks:
  - when: any_text
    do:
      - set: { heard: "{{ (vars.heard or []) + [text] }}" }
      - if: { test: "'slow' in text", then: [{ generate: { message: "{{ text }}", into: thought } }] }
      - say: "{{ vars.heard | join(' ') }}"
`;

export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export async function all(response: Response) {
  const messages = [];
  for await (const message of messagesOf(response)) messages.push(message);
  return messages;
}

/** A client of the Chat API as one `serve` process has it. */
export function visitorOf(workspace: Workspace) {
  const app = createApp(workspace, { studio: false });
  const call = async (method: string, path: string, body?: unknown, headers = {}, signal?: AbortSignal) =>
    app.request(`/api/v1/chat/demo${path}`, { method, body: JSON.stringify(body), headers, signal });
  const own = (conversation: string) => ({ 'Repartee-Conversation': conversation });
  const STREAM = { accept: 'text/event-stream' };
  return {
    workspace,
    app,
    call,
    send: async (body, headers = {}) => (await call('POST', '', body, headers)).json(),
    start: async (body = {}) => (await call('POST', '/conversations', body)).json(),
    stream: (body, signal?: AbortSignal) => call('POST', '', body, STREAM, signal),
    read: async (conversation, after = 0) =>
      (await call('GET', `/transcript?after=${after}`, undefined, own(conversation))).json(),
    follow: async (conversation, after = 0) =>
      messagesOf(
        await call('GET', `/transcript?after=${after}`, undefined, { ...STREAM, ...own(conversation) }),
      ),
    post: (conversation, path, body?) => call('POST', path, body, own(conversation)),
  };
}

/** A published bot, with a mock model named `mock`, and a way to open more servers on its database. */
export async function liveBot(files: Files = {}, open = testWorkspace, answer?: Answer) {
  const provider = await startMockProvider(answer);
  onTestFinished(() => provider.close());
  const operator = JSON.stringify({ providers: { mock: { kind: 'compatible', url: provider.url } } });
  const made = await open({ 'bot.yaml': WITH_MODEL, 'contexts/main.yaml': RECITER, ...files });
  const withProvider = (workspace: Workspace) => {
    writeFiles(workspace.stateDir, { 'operator.json': operator });
    return visitorOf(workspace);
  };
  const first = withProvider(made.workspace);
  await publishForTest(made.workspace);
  const db = await made.workspace.database();
  return { ...made, ...first, db, provider, another: () => withProvider(anotherProcess(made.workspace)) };
}
