import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '../server/base/database/open';
import { startMockProvider } from '../server/services/models/test-support/mock-provider';
import {
  startTelegram,
  TELEGRAM_TOKEN,
  telegramMessage,
} from '../server/serving/channels/test-support/mock-telegram';
import { test as base, expect } from './harness/test';

const CHATS = 50;
/** Each chat is this far before the kill, and goes this much further after it. */
const MESSAGES = 4;

/** Says all that it has heard, so a message that was lost, repeated or misplaced shows in every later reply. */
const MAIN = `blocks:
  - when: any_text
    do:
      - set: { heard: "{{ (vars.heard or []) + [text] }}" }
      - if: { test: "'slow' in text", then: [{ generate: { message: "{{ text }}", into: thought } }] }
      - say: "{{ vars.heard | join(' ') }}"
`;

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  mocks: async ({}, use) => {
    const mocks = {
      /** The model of the server that is killed never answers, so that it dies with turns half done. */
      doomed: await startMockProvider(() => new Promise(() => {})),
      sound: await startMockProvider(),
      telegram: await startTelegram(),
    };
    await use(mocks);
    await Promise.all(Object.values(mocks).map((mock) => mock.close()));
  },
});

const withModel = ({ url }) => ({
  OPENAI_BASE_URL: url,
  OPENAI_API_KEY: 'sk-test',
  REPARTEE_LOG_LEVEL: 'warn',
});

/** Gives the environment for its servers. */
async function publish(folder, telegram, database = {}) {
  folder.write({
    'demo/bot.yaml': 'models: { default: { provider: openai, model: any } }\n',
    'demo/contexts/main.yaml': MAIN,
  });
  const env = {
    ...database,
    REPARTEE_TELEGRAM_API_URL: telegram.url,
    REPARTEE_TELEGRAM_TOKEN: TELEGRAM_TOKEN,
  };
  for (const command of ['publish demo', 'channels connect demo telegram --public-url https://bots.test'])
    expect(await folder.cli(command.split(' '), { env })).toMatchObject({ code: 0 });
  return env;
}

async function post(server, path, body, headers = {}) {
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method: 'POST',
    body: JSON.stringify(body),
    headers,
  });
  expect(response.status).toBe(200);
  return response;
}

/** Each makes the request for one message, which ends when that is acknowledged and can be made again. */
const ways = [
  function waitForAnswer({ conversation }, text) {
    return async (server) =>
      (await (await post(server, '/chat/demo', { conversation, id: text, text })).json()).replies[0].text;
  },
  function hangUpOnceStored({ conversation }, text) {
    return async (server) => {
      const { body } = await post(
        server,
        '/chat/demo',
        { conversation, id: text, text },
        { accept: 'text/event-stream' },
      );
      for await (const piece of body.pipeThrough(new TextDecoderStream()))
        if (piece.includes('"accepted"')) return;
      throw new TypeError('The stream ended early.');
    };
  },
  function deliverWebhook({ index }, text, telegram) {
    const update = telegramMessage(1000 + index, text);
    const proof = { 'x-telegram-bot-api-secret-token': telegram.webhook.secret_token };
    return async (server) =>
      void (await (await post(server, '/webhooks/demo/telegram', update, proof)).text());
  },
];

/** Talks to the servers in turn until after the kill. A message is sent again only if it was never acknowledged. */
async function talk(servers, chat, telegram, crash) {
  const { index } = chat;
  for (let turn = 0, afterKill = 0, hop = index; afterKill < MESSAGES; turn++) {
    if (crash.isOver) afterKill++;
    const text = `${index % 5 === 0 && turn >= MESSAGES ? 'slow' : 'm'}${index}.${turn}`;
    const send = ways[index % ways.length](chat, text, telegram);
    chat.sent.push(text);
    for (let isAcknowledged = false; !isAcknowledged; await sleep(100)) {
      try {
        const reply = await send(servers[hop++ % servers.length]);
        isAcknowledged = true;
        if (reply) chat.answers.push([turn, reply]);
      } catch (error) {
        // Only a lost connection is to be expected, and `fetch` tells of one so.
        if (!crash.hasBegun || !(error instanceof TypeError)) throw error;
      }
    }
  }
}

/** What each chat was sent and what it replied, once no input is left. */
async function transcriptsIn(place) {
  const db = await connect(place);
  try {
    await expect
      .poll(() => db.selectFrom('chat_inputs').select('chat').execute(), { timeout: 60_000 })
      .toEqual([]);
    const transcripts = {};
    for (const { chat, body } of await db
      .selectFrom('chat_entries')
      .selectAll()
      .orderBy('position')
      .execute()) {
      const { event, replies } = JSON.parse(body);
      transcripts[chat] = [...(transcripts[chat] ?? []), [event.text, replies[0].text]];
    }
    return Object.values(transcripts);
  } finally {
    await db.destroy();
  }
}

async function talkThroughKill(servers, { doomed, sound, telegram }, place, kill) {
  const start = async (_, index) => {
    const { conversation } = await (await post(servers[0], '/chat/demo/conversations', {})).json();
    return { index, conversation, sent: [], answers: [] };
  };
  const chats = await Promise.all(Array.from({ length: CHATS }, start));
  const crash = { hasBegun: false, isOver: false };
  const talking = Promise.all(chats.map((chat) => talk(servers, chat, telegram, crash)));
  const isUnderWay = () =>
    chats.every(({ sent }) => sent.length > MESSAGES) && doomed.requests.length === CHATS / 5;
  await Promise.race([talking, expect.poll(isUnderWay, { timeout: 60_000, intervals: [50] }).toBe(true)]);

  crash.hasBegun = true;
  await kill();
  crash.isOver = true;
  await talking;

  const transcripts = await transcriptsIn(place);
  expect(transcripts).toHaveLength(CHATS);
  for (const { sent, answers } of chats) {
    const expected = sent.map((text, turn) => [text, sent.slice(0, turn + 1).join(' ')]);
    expect(transcripts.find(([[first]]) => first === sent[0])).toEqual(expected);
    expect(answers).toEqual(answers.map(([turn]) => [turn, expected[turn][1]]));
  }
  const asked = ({ requests }) => requests.map(({ json }) => json.messages.at(-1).content);
  expect(asked(sound), 'the turns that were cut off').toEqual(expect.arrayContaining(asked(doomed)));
}

test('of two servers on one PostgreSQL, one is killed: nothing is lost, repeated or reordered', async ({
  folder,
  postgres,
  serve,
  mocks,
}) => {
  const env = await publish(folder, mocks.telegram, { DATABASE_URL: postgres });
  const servers = await Promise.all(
    [mocks.doomed, mocks.sound].map((model) => serve({ ...env, ...withModel(model) })),
  );
  await talkThroughKill(servers, mocks, { kind: 'postgres', url: postgres }, () =>
    servers[0].stop('SIGKILL'),
  );
});

test('a server on SQLite is killed and started again: nothing is lost, repeated or reordered', async ({
  folder,
  serve,
  mocks,
}) => {
  const env = await publish(folder, mocks.telegram);
  const servers = [await serve({ ...env, ...withModel(mocks.doomed) })];
  await talkThroughKill(
    servers,
    mocks,
    { kind: 'sqlite', file: folder.path('.repartee/repartee.db') },
    async () => {
      await servers[0].stop('SIGKILL');
      servers[0] = await serve({ ...env, ...withModel(mocks.sound) });
    },
  );
});
