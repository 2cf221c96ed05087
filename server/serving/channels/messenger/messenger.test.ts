import { expect, it } from 'vitest';
import { eventually } from '../../../test-support/eventually';
import { connectedBot } from '../test-support/connected';
import { metaSignature, pageDelivery, pageEvent, pageMessage } from '../test-support/mock-meta';

it("answers Meta's check, and takes only what is signed, byte for byte", async () => {
  const { view, local, deliver, events, status } = await connectedBot('messenger', []);
  expect(view).toMatchObject({
    name: 'Corner shop',
    status: 'waiting',
    webhook_url: 'https://bots.test/api/v1/webhooks/demo/messenger',
  });
  const check = (token) =>
    fetch(`${local(view.webhook_url)}?hub.mode=subscribe&hub.challenge=1158&hub.verify_token=${token}`);
  expect((await check('guess')).status).toBe(403);
  expect(await (await check(view.verify_token)).text()).toBe('1158');
  expect((await status()).status).toBe('waiting');

  // Meta escapes what is not ASCII, so JSON that is read and written again has another signature.
  const body = JSON.stringify(pageDelivery(pageMessage('1', 'Grüße')), null, 1).replace('ü', '\\u00fc');
  expect(await deliver(body, {})).toBe(403);
  expect(await deliver(body, { 'x-hub-signature-256': `sha256=${metaSignature(body, 'another')}` })).toBe(
    403,
  );
  expect(await deliver(`${body} `, { 'x-hub-signature-256': `sha256=${metaSignature(body)}` })).toBe(403);
  expect(await deliver(body)).toBe(200);
  expect(await events()).toMatchObject([{ text: 'Grüße', user: { id: 'messenger:1', first_name: 'Ada' } }]);
});

it('takes a batch in the order that it happened, once, and no turn for receipts and echoes', async () => {
  const { deliver, events } = await connectedBot('messenger', []);
  const optin = {
    type: 'notification_messages',
    payload: 'sub',
    notification_messages_token: 'T',
    notification_messages_timezone: 'UTC',
  };
  const batch = [
    pageEvent('1', {
      postback: { mid: 'p1', title: 'Get Started', payload: 'get_started', referral: { ref: 'shop_sale' } },
    }),
    pageMessage('1', { text: 'Red', quick_reply: { payload: 'red' } }),
    pageMessage('1', {
      attachments: [
        { type: 'image', payload: { url: 'https://cdn.test/1' } },
        { type: 'audio', payload: { url: 'https://cdn.test/2' } },
      ],
    }),
    pageMessage('1', { text: 'see a.test', attachments: [{ type: 'fallback', payload: null }] }),
    pageMessage('1', { text: '+471', quick_reply: { payload: '+471' } }),
    pageEvent('1', { referral: { ref: 'again' } }),
    pageEvent('1', { optin }),
    pageEvent('1', { optin: { ...optin, notification_messages_status: 'STOP_NOTIFICATIONS' } }),
    pageMessage('1101', { text: 'mine', is_echo: true }),
    pageEvent('1', { delivery: { watermark: 1 } }),
    pageEvent('1', { read: { watermark: 1 } }),
    { sender: 'broken' },
  ];
  const body = pageDelivery(...batch.toReversed());
  expect(await Promise.all([deliver(body), deliver(body), deliver({ object: 'instagram' })])).toEqual([
    200, 200, 200,
  ]);
  expect((await events()).map(({ channel, user, ...event }) => event)).toEqual([
    { payload: 'get_started' },
    { deep_link: 'shop_sale' },
    { text: 'Red', payload: 'red' },
    { attachment: { type: 'image', url: 'https://cdn.test/1' } },
    { attachment: { type: 'audio', url: 'https://cdn.test/2' } },
    { text: 'see a.test' },
    { text: '+471' },
    { deep_link: 'again' },
    {
      recurring_notification: 'granted',
      payload: 'sub',
      details: expect.objectContaining({ token: 'T', timezone: 'UTC' }),
    },
    {
      recurring_notification: 'removed',
      payload: 'sub',
      details: expect.objectContaining({ status: 'STOP_NOTIFICATIONS' }),
    },
  ]);
});

it('sends replies in order, and takes a button with no payload as its title', async () => {
  const { deliver, meta } = await connectedBot('messenger', [
    { when: { keyword: 'Tea' }, do: [{ say: 'Tea it is' }] },
    {
      when: 'any_text',
      do: [
        { typing: 0 },
        { say: 'a'.repeat(2001) },
        { link: { url: 'https://shop.test', title: 'Shop' } },
        { recurring_notification_request: { title: 'News', payload: 'sub', frequency: 'weekly' } },
        { raw: { attachment: { type: 'audio', payload: { url: 'https://shop.test/a.mp3' } } } },
        { buttons: { text: 'Drink?', options: [{ title: 'Tea' }] } },
      ],
    },
  ]);
  await deliver(pageDelivery(pageMessage('1', 'hi')));
  const kindOf = ({ message }) =>
    message.text?.length ?? message.attachment.payload.template_type ?? message.attachment.type;
  await eventually(() =>
    expect(meta.sentTo('1').map(kindOf)).toEqual([
      2000,
      1,
      'generic',
      'notification_messages',
      'audio',
      'button',
    ]),
  );
  expect(meta.typing[0].body).toEqual({ recipient: { id: '1' }, sender_action: 'typing_on' });
  await deliver(
    pageDelivery(
      pageEvent('1', {
        postback: { mid: 'p', ...meta.sentTo('1').at(-1).message.attachment.payload.buttons[0] },
      }),
    ),
  );
  await eventually(() => expect(meta.sentTo('1').at(-1).message.text).toBe('Tea it is'));
});
