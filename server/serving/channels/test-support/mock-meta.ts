import { createHmac } from 'node:crypto';
import { sendJson, startMockServer } from '../../../base/outbound/test-support/mock-server';
import {
  messengerMessage,
  messengerProfile,
  whatsappAutomation,
  whatsappFileRefusal,
  whatsappMessage,
} from './platform-rules';

export const PAGE = '1101';
export const NUMBER = '2202';
export const META_SECRETS = { token: 'EAAG-made-up-token', app_secret: 'made-up-app-secret' };

export const metaSignature = (body: string, secret = META_SECRETS.app_secret) =>
  createHmac('sha256', secret).update(body).digest('hex');

const rules = {
  [`${PAGE}/messages`]: messengerMessage,
  [`${PAGE}/messenger_profile`]: messengerProfile,
  [`${NUMBER}/messages`]: whatsappMessage,
  [`${NUMBER}/conversational_automation`]: whatsappAutomation,
};

const personOf = (body) => body?.recipient?.id ?? body?.to ?? body?.recipient;

/** Meta's Graph API, with one Page and WhatsApp numbers. */
export async function startMeta() {
  const mock = {
    /** The writes that it accepted, and those that broke a rule. */
    calls: [],
    broken: [],
    uploads: [],
    /** Kept apart, since a slow machine adds some. */
    typing: [],
    /** The receipts of messages that it took and then could not deliver, for a test to pass on. */
    failures: [],
    /** People who last wrote more than 24 hours ago. */
    lapsed: new Set(),
    /** Gives an error for a call that is to fail. */
    refuse: (_body) => undefined,
    sentTo: (person) => mock.calls.filter(({ body }) => personOf(body) === person).map(({ body }) => body),
    called: (edge) => mock.calls.filter(({ path }) => path.endsWith(edge)),
  };

  function read(path) {
    if (path.endsWith('messenger_profile')) return { data: [] };
    if (path === PAGE) return { id: PAGE, name: 'Corner shop' };
    if (path.startsWith(NUMBER)) return { id: path, display_phone_number: '+1 555-010-0000' };
    if (path.startsWith('media')) return { url: `${server.url}/v25.0/file` };
    return { first_name: 'Ada', last_name: 'Byron' };
  }

  function write(method, path, body) {
    const issue = method === 'POST' && rules[path]?.safeParse(body).error?.issues[0];
    // Cloud API, "Pair rate limits": a burst of 45 messages to one person.
    const isFlood = path.startsWith(NUMBER) && mock.sentTo(personOf(body)).length >= 45;
    if (issue || isFlood) mock.broken.push({ path, body, issue });
    if (issue) return { error: { code: 100, message: `(#100) ${issue.message}` } };
    if (isFlood) return { error: { code: 131056, message: 'Pair rate limit hit' } };
    // Messenger's policy and the Cloud API's "Error codes": after 24 hours, only a template gets through.
    if (mock.lapsed.has(personOf(body)) && !body.template)
      return {
        error: path.startsWith(PAGE)
          ? { code: 10, error_subcode: 2018278, message: 'Outside of allowed window.' }
          : { code: 131047, message: 'Re-engagement message' },
      };
    const unusable = whatsappFileRefusal(body);
    if (unusable) {
      const { biz_opaque_callback_data } = body;
      mock.failures.push({ id: 'x', status: 'failed', errors: [unusable], biz_opaque_callback_data });
      return { success: true };
    }
    const isTyping = body.sender_action ?? body.typing_indicator;
    const error = !isTyping && mock.refuse(body);
    if (!error) mock[isTyping ? 'typing' : 'calls'].push({ method, path, body, time: performance.now() });
    return error ? { error } : { success: true };
  }

  const server = await startMockServer((request, response) => {
    const { pathname, searchParams } = new URL(request.path, server.url);
    const path = pathname.replace('/v25.0/', '');
    const token = request.headers.authorization?.replace('Bearer ', '');
    if (token !== META_SECRETS.token)
      return sendJson(response, { error: { code: 190, message: `Malformed access token ${token}` } }, 400);
    if (path === 'file') return response.writeHead(200, { 'content-type': 'image/svg+xml' }).end('<svg/>');
    // Graph API, "Securing requests". That a wrong proof is refused is from other clients' code.
    if (searchParams.get('appsecret_proof') !== metaSignature(token))
      return sendJson(
        response,
        { error: { code: 100, message: 'Invalid appsecret_proof provided in the API argument' } },
        400,
      );
    if (request.form) {
      const id = String(mock.uploads.push({ path, ...request.form }));
      return sendJson(response, path.endsWith('/media') ? { id } : { attachment_id: id });
    }
    const answer = request.method === 'GET' ? read(path) : write(request.method, path, request.json);
    return sendJson(response, answer, answer.error ? 400 : 200);
  });
  return Object.assign(mock, { url: `${server.url}/v25.0`, close: server.close });
}

let lastId = 0;

export const pageDelivery = (...messaging: object[]) => ({
  object: 'page',
  entry: [{ id: PAGE, time: 1, messaging }],
});

export const pageEvent = (from: string, content: object) => ({
  sender: { id: from },
  recipient: { id: PAGE },
  timestamp: ++lastId,
  ...content,
});

export const pageMessage = (from: string, content: string | object) =>
  pageEvent(from, {
    message: { mid: `m_${++lastId}`, ...(typeof content === 'string' ? { text: content } : content) },
  });

export function numberDelivery(value: object, phone_number_id = NUMBER) {
  const changes = [
    { field: 'messages', value: { messaging_product: 'whatsapp', metadata: { phone_number_id }, ...value } },
  ];
  return { object: 'whatsapp_business_account', entry: [{ id: '1', changes }] };
}

export function numberMessage(from: string, content: string | object) {
  const fields = typeof content === 'string' ? { text: { body: content } } : content;
  return {
    from,
    id: `wamid.${++lastId}`,
    timestamp: String(lastId),
    type: Object.keys(fields)[0],
    ...fields,
  };
}
