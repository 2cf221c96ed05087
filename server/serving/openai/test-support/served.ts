import OpenAI from 'openai';
import { onTestFinished } from 'vitest';
import { sendJson, startMockServer } from '../../../base/outbound/test-support/mock-server';
import { listen } from '../../../core/http/listen';
import { testWorkspace } from '../../../test-support/workspace';
import { liveBot, WITH_MODEL } from '../../queue/test-support/chatting';

const flow = (shop: string) => `blocks:
  - when: { keyword: order }
    do:
      - http: { url: "${shop}/baskets", method: POST, into: basket }
      - ask: size
  - when: { keyword: buy }
    do: [{ http: { url: "${shop}/orders", method: POST, into: order } }, { say: "Order {{ vars.order.id }}" }]
  - when: { keyword: basket }
    do: [{ say: "Basket {{ vars.basket.id or 'none' }}, size {{ vars.size }}" }]
  - when: { keyword: pin }
    do: [{ http: { url: "${shop}/pins", body: { pin: "{{ text }}" } } }, { set: { known: true } }]
  - when: { keyword: account }
    do: [{ say: "{{ 'Balance 7' if vars.known else 'Sign in' }}" }]
  - when: { keyword: large }
    do: [{ set: { size: l } }]
  - when: { keyword: tea }
    do: [{ remember: { category: likes, text: Tea } }, { say: Noted }]
  - when: { keyword: likes }
    do: [{ say: "Likes {{ memory }}" }]
  - when: { keyword: me }
    do: [{ say: "{{ user.id }}" }]
  - when: { keyword: remind }
    do: [{ say: Reminder }, { scheduled: 1 h }, { say: Noted }]
  - when: { keyword: human }
    do: [{ handoff: { on_timeout: [{ say: Write to us. }] } }]
  - when: any_attachment
    do: [{ say: "{{ match.type }} {{ match.url }} {{ text }}" }]
  - when: everything_else
    do: [{ say: First }, { generate: { history: 10 } }, { say: Last }]
contexts:
  size:
    on_enter:
      - buttons:
          text: Size?
          options:
            - { title: Small, payload: "pick:s" }
            - { title: Large, payload: "pick:l" }
    blocks:
      - when: { postback: pick }
        do:
          - set: { size: "{{ params }}" }
          - http: { url: "${shop}/orders", body: { at: "{{ now }}" }, into: order }
          - say: Ordered {{ params }}.
          - exit_answer
`;

export const SIZES = 'Size?\n\n1. Small\n2. Large';

/** Alternately the user's and the assistant's. */
export const history = (...texts: string[]) =>
  texts.map((content, index) => ({ role: index % 2 ? ('assistant' as const) : ('user' as const), content }));

export async function served({
  settings = '',
  open = testWorkspace,
  answer = undefined,
  blocks = undefined,
} = {}) {
  const posts: string[] = [];
  /** The shop answers once this has settled. */
  const slow = { until: undefined };
  const shop = await startMockServer(async ({ path }, response) => {
    const id = posts.push(path);
    await slow.until;
    sendJson(response, { id });
  });
  onTestFinished(() => shop.close());
  const files = {
    'bot.yaml': WITH_MODEL + settings,
    'contexts/main.yaml': blocks ? JSON.stringify({ blocks }) : flow(shop.url),
  };
  const allowing = (made) => open(made, { REPARTEE_ALLOW: new URL(shop.url).host });
  const bot = await liveBot(files, allowing, answer);
  async function connect({ app }, apiKey = 'placeholder') {
    const server = await listen(app, '127.0.0.1', [0]);
    onTestFinished(() => server.close(0));
    const client = new OpenAI({ baseURL: `${server.url}/api/v1/openai`, apiKey, maxRetries: 0 });
    const ask = async (texts: string[], more = {}) =>
      (await client.chat.completions.create({ model: 'demo', messages: history(...texts), ...more }))
        .choices[0].message.content;
    return { client, ask };
  }
  return { ...bot, posts, slow, connect, ...(await connect(bot)) };
}
