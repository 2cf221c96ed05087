import { EventEmitter, once } from 'node:events';
import type { Update, User } from '@grammyjs/types';
import { sendJson, startMockServer } from '../../../base/outbound/test-support/mock-server';
import { telegramFileRefusal, telegramMethods } from './platform-rules';

export const TELEGRAM_TOKEN = '7001:AAH-made-up-token';

/** Telegram's Bots FAQ: about one a second in a chat, with short bursts let through. */
const MOST_IN_A_SECOND = 4;

/** Telegram's bot features, "Privacy mode": it is on by default, and hides all but commands and replies in a group. */
function passesPrivacyMode({ message }: Update): boolean {
  if (!message || message.chat.type === 'private') return true;
  return message.text?.startsWith('/') || message.reply_to_message?.from?.is_bot;
}

/** Telegram's Bot API, as far as Repartee uses it. */
export async function startTelegram() {
  const news = new EventEmitter();
  const mock = {
    /** The calls that it accepted, and those that broke a rule. */
    calls: [],
    broken: [],
    webhook: undefined,
    /** Those that polling has not confirmed. */
    updates: [],
    /** Gives an error for a call that is to fail. */
    refuse: (_method, _body) => undefined,
    /** Typing is left out, since a slow machine adds some. */
    sentTo: (chat) =>
      mock.calls.filter(({ method, body }) => body.chat_id === chat && method !== 'sendChatAction'),
    called: (name) => mock.calls.filter(({ method }) => method === name).map(({ body }) => body),
    push(...updates) {
      mock.updates.push(...updates.filter(passesPrivacyMode));
      news.emit('update');
    },
  };
  let pollers = 0;

  async function getUpdates({ offset = 0 }, hungUp) {
    // Bot API, getUpdates: it does not work while a webhook is set, nor twice at once.
    if (mock.webhook || pollers > 0)
      return { error_code: 409, description: 'Conflict: terminated by other getUpdates request' };
    mock.updates = mock.updates.filter(({ update_id }) => update_id >= offset);
    pollers++;
    if (mock.updates.length === 0) await Promise.race([once(news, 'update'), hungUp]);
    pollers--;
    return { result: mock.updates };
  }

  function answer(method, body, hungUp) {
    const time = performance.now();
    const issue = telegramMethods[method].safeParse(body).error?.issues[0];
    const isMessage = (name) => /^send(?!ChatAction)/.test(name);
    const recent = mock
      .sentTo(body.chat_id)
      .filter((call) => isMessage(call.method) && call.time > time - 1000);
    if (issue || (isMessage(method) && recent.length >= MOST_IN_A_SECOND))
      mock.broken.push({ method, body, issue });
    if (issue) return { error_code: 400, description: `Bad Request: ${issue.message}` };
    if (isMessage(method) && recent.length >= MOST_IN_A_SECOND)
      return {
        error_code: 429,
        description: 'Too Many Requests: retry after 1',
        parameters: { retry_after: 1 },
      };
    const description =
      !(body.document instanceof File) &&
      !(body.photo instanceof File) &&
      body.photo !== 'file-large' &&
      telegramFileRefusal(body);
    if (description) return { error_code: 400, description };
    const refusal = method !== 'sendChatAction' && mock.refuse(method, body);
    if (refusal) return refusal;
    mock.calls.push({ method, body, time });
    if (method === 'getUpdates') return getUpdates(body, hungUp);
    if (method === 'setWebhook' || method === 'deleteWebhook') mock.webhook = body.url && body;
    const results = {
      getMe: { id: 7001, is_bot: true, first_name: 'Shop', username: 'ShopBot' },
      getWebhookInfo: { url: mock.webhook?.url ?? '', pending_update_count: 0 },
      sendPhoto: { photo: [{ file_id: 'file-small' }, { file_id: 'file-large' }] },
      getFile: { file_path: `files/${body.file_id}` },
    };
    return { result: results[method] ?? true };
  }

  const server = await startMockServer(async ({ path, json, form, hungUp }, response) => {
    if (path.startsWith(`/file/bot${TELEGRAM_TOKEN}/`))
      return response.writeHead(200, { 'content-type': 'application/octet-stream' }).end('bytes');
    const [, token, method] = /^\/bot(.*)\/(\w+)$/.exec(path) ?? [];
    const given =
      token === TELEGRAM_TOKEN
        ? await answer(method, form ?? json, hungUp)
        : { error_code: 401, description: 'Unauthorized' };
    return sendJson(response, { ok: !given.error_code, ...given }, given.error_code ?? 200);
  });
  return Object.assign(mock, { url: server.url, close: server.close });
}

let lastUpdate = 100;

export const telegramUser = (id: number): User => ({
  id,
  is_bot: false,
  first_name: 'Ada',
  last_name: 'Byron',
  language_code: 'de',
});

export const update = (content: Omit<Update, 'update_id'>): Update => ({
  update_id: ++lastUpdate,
  ...content,
});

/** A message in a private chat, unless `content` names another. */
export function telegramMessage(from: number, content: string | object) {
  const fields = typeof content === 'string' ? { text: content } : content;
  return update({
    message: {
      message_id: 1,
      date: 1,
      from: telegramUser(from),
      chat: { id: from, type: 'private' },
      ...fields,
    },
  });
}
