import { stringify } from 'yaml';
import { publishForTest } from '../../../services/releases/test-support/publish';
import type { testWorkspace } from '../../../test-support/workspace';
import { chatQueueOf } from '../../queue/chat-queue';

const block = (when, ...actions) => ({ when, do: actions });

export const MAIN = {
  blocks: [
    block({ keyword: 'hello' }, { say: 'Hello!' }),
    block({ keyword: 'person' }, { handoff: { message: 'One moment', reason: 'Wants help' } }),
    block({ keyword: 'urgent' }, { handoff: { timeout_minutes: 1 } }),
    block({ keyword: 'crash' }, { reply: 'missing' }),
    block({ keyword: 'tea' }, { remember: { category: 'likes', text: 'Tea' } }),
    block({ intent: 'thanks' }, { say: 'Welcome' }),
    block('everything_else', { say: 'Pardon?' }),
  ],
};

/** A published bot, with visitors who are named by a word and a view of its Inbox. */
export async function openInbox(open: typeof testWorkspace, files = {}) {
  const made = await open({ 'contexts/main.yaml': stringify(MAIN), ...files });
  const { workspace, api } = made;
  await publishForTest(workspace);
  const ids = {};
  const send = (key, input, who = {}) =>
    chatQueueOf(workspace).converse(
      { bot: 'demo', channel: 'web', key, name: key, address: { chat: key }, ...who },
      input,
    );
  const get = async (path) => (await api('GET', `/bots/demo/inbox${path}`)).json();
  return {
    ...made,
    db: await workspace.database(),
    ids,
    send,
    get,
    async say(key, text, { user, ...who } = {}) {
      const { chat, entry } = await send(key, { kind: 'event', event: { text, user } }, who);
      ids[key] = chat.id;
      return entry.body.replies.map((reply) => reply.text);
    },
    post: (key, action, body = {}) => api('POST', `/bots/demo/inbox/${ids[key]}/${action}`, body),
    names: async (filters = {}) =>
      (await get(`?${new URLSearchParams(filters)}`)).conversations.map(({ name }) => name),
  };
}
