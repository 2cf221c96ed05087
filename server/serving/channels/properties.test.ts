import { eventSchema } from '@repartee/shared/bot/event';
import { anyJson, SEEDED } from '@repartee/shared/test-support/properties';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { configureLog } from '../../base/log/log';
import { platforms } from './platforms';

const from = { id: 1, first_name: 'Ada' };
const message = { message_id: 1, from, chat: { id: 1, type: 'private' }, text: '/start@bot' };
const page = (...messaging) => ({
  object: 'page',
  entry: [{ id: '1', messaging: messaging.map((item) => ({ sender: { id: '2' }, timestamp: 1, ...item })) }],
});
const number = (value) => ({
  object: 'whatsapp_business_account',
  entry: [{ changes: [{ field: 'messages', value: { metadata: { phone_number_id: '1' }, ...value } }] }],
});
const sent = (content) =>
  number({ messages: [{ id: 'm', from: '2', timestamp: '1', type: 'text', ...content }] });

const bodies = {
  telegram: [
    { update_id: 1, message },
    { update_id: 1, message: { ...message, photo: [{ file_id: 'f' }], caption: 'Hi' } },
    { update_id: 1, callback_query: { id: 'c', from, message, data: 'go' } },
  ],
  messenger: [
    page({ message: { mid: 'm', text: 'Hi', attachments: [{ type: 'image', payload: { url: 'u' } }] } }),
    page(
      { postback: { payload: 'go', referral: { ref: 'r' } } },
      { optin: { notification_messages_token: 't', token_expiry_timestamp: 1 } },
    ),
  ],
  whatsapp: [
    sent({ text: { body: 'Hi' } }),
    sent({ button: { text: 'Go', payload: 'go' } }),
    sent({ contacts: [{ phones: [{ phone: '1' }] }] }),
    number({
      statuses: [{ status: 'failed', biz_opaque_callback_data: 'x', errors: [{ code: 1, message: 'No' }] }],
    }),
  ],
};

/** A real body with one value, at any depth, replaced or left out. */
function spoiled(value) {
  const other = fc.oneof(anyJson, fc.constantFrom(undefined, '', { toString: 1, valueOf: 1 }));
  if (typeof value !== 'object') return other;
  const within = fc
    .constantFrom(...Object.keys(value))
    .chain((key) =>
      spoiled(value[key]).map((inner) => Object.assign(structuredClone(value), { [key]: inner })),
    );
  return fc.oneof(other, { weight: 8, arbitrary: within });
}

it.each(Object.keys(bodies))(
  'a spoiled %s webhook gives valid events or none, and never fails',
  (channel) => {
    const before = configureLog({ level: 'error' });
    onTestFinished(() => configureLog(before));
    const { byAccount = (body) => [{ body }], read } = platforms[channel];
    const context = { name: '@bot', fileUrl: (id) => `/files/${id}` };
    const readings = (whole) => byAccount(whole).map(({ body }) => read(body, context));
    for (const body of bodies[channel]) {
      const [{ events, receipts = [] }] = readings(body);
      expect([...events, ...receipts]).not.toEqual([]);
    }
    const property = fc.property(fc.constantFrom(...bodies[channel]).chain(spoiled), (body) => {
      for (const { event } of readings(body).flatMap(({ events }) => events))
        expect(eventSchema.safeParse(event).error).toBeUndefined();
    });
    fc.assert(property, { ...SEEDED, examples: [[sent({ button: {} })]] });
  },
);
