import { expect, it } from 'vitest';
import { publishForTest } from '../../../services/releases/test-support/publish';
import { eventually } from '../../../test-support/eventually';
import { writeFiles } from '../../../test-support/workspace';
import { connectedBot, credentials, echo, PUBLIC_URL } from '../test-support/connected';
import { NUMBER, numberDelivery, numberMessage } from '../test-support/mock-meta';

const from = (person, ...contents) =>
  numberDelivery({ messages: contents.map((content) => numberMessage(person, content)) });

it('turns each kind of message into its event', async () => {
  const files = { 'bot.yaml': 'menu: { ice_breakers: [{ title: Opening hours, payload: hours }] }' };
  const { deliver, events, local } = await connectedBot('whatsapp', [], { files });
  const messages = [
    'Opening hours',
    { interactive: { type: 'button_reply', button_reply: { id: 'yes', title: 'Yes' } } },
    { interactive: { type: 'list_reply', list_reply: { id: 'size:2', title: 'Two' } } },
    { button: { payload: 'stop', text: 'Stop' } },
    { document: { id: 'media1', filename: 'a.svg', caption: 'Mine' } },
    { location: { latitude: '59.9', longitude: 10.7, name: 'Oslo' } },
    { contacts: [{ name: { formatted_name: 'Bob' }, phones: [{ phone: '+472' }] }] },
    { unsupported: { type: 'poll' } },
    { reaction: { emoji: '👍' } },
  ].map((content) => numberMessage('471', content));
  const body = numberDelivery({
    contacts: [{ wa_id: '471', profile: { name: 'Ada Byron' } }],
    messages,
    statuses: [{ id: 'x', status: 'read' }],
  });
  expect([await deliver(body), await deliver(body)]).toEqual([200, 200]);
  const seen = await events();
  expect(seen).toMatchObject([
    {
      text: 'Opening hours',
      payload: 'hours',
      user: { id: 'whatsapp:471', first_name: 'Ada', phone: '+471' },
    },
    { payload: 'yes' },
    { payload: 'size:2' },
    { payload: 'stop', text: 'Stop' },
    { text: 'Mine', attachment: { type: 'file', name: 'a.svg' } },
    { location: { latitude: 59.9, longitude: 10.7 } },
    { text: '+472', attachment: { type: 'contact', name: 'Bob' } },
    { attachment: { type: 'unsupported' } },
  ]);
  const file = await fetch(local(seen[4].attachment.url));
  expect([file.headers.get('content-type'), await file.text()]).toEqual([
    'application/octet-stream',
    '<svg/>',
  ]);
});

it('numbers options that no list can hold, and takes the number as the click', async () => {
  const options = Array.from({ length: 12 }, (_, n) => ({
    title: `Size ${n + 36}`,
    payload: `size:${n + 36}`,
  }));
  const { deliver, meta } = await connectedBot('whatsapp', [
    { when: { postback: 'size' }, do: [{ typing: 0 }, { whatsapp_template: 'size_{{ params }}' }] },
    { when: 'any_text', do: [{ buttons: { text: 'Which?', options } }] },
  ]);
  await deliver(from('471', 'hi', '12'));
  await eventually(() =>
    expect(meta.sentTo('471')).toMatchObject([
      { text: { body: expect.stringContaining('12. Size 47') } },
      { template: { name: 'size_47' } },
    ]),
  );
  expect(meta.typing[0].body).toMatchObject({ status: 'read', typing_indicator: { type: 'text' } });
});

it('answers someone with no number, a group, and the other number of the same app', async () => {
  const { deliver, meta, dir, workspace, api } = await connectedBot('whatsapp', echo);
  writeFiles(dir, {
    'other/bot.yaml': 'name: Other',
    'other/contexts/main.yaml': 'blocks: [{ when: any_text, do: [{ say: Other }] }]',
  });
  await publishForTest(workspace, 'other');
  const connect = (phone_number_id) =>
    api('PUT', '/bots/other/channels/whatsapp', {
      credentials: { ...credentials.whatsapp, phone_number_id },
      public_url: PUBLIC_URL,
    });
  expect((await connect(NUMBER)).status).toBe(409);
  await connect(`${NUMBER}9`);

  await deliver(
    numberDelivery({
      messages: [
        { ...numberMessage(undefined, 'a'), from_user_id: 'NO.1' },
        { ...numberMessage('472', 'b'), group_id: 'G' },
      ],
    }),
  );
  await deliver(numberDelivery({ messages: [numberMessage('473', 'c')] }, `${NUMBER}9`));
  expect(await deliver(numberDelivery({ messages: [numberMessage('474', 'd')] }, '404'))).toBe(200);
  await eventually(() =>
    expect(['NO.1', 'G', '473'].flatMap(meta.sentTo)).toMatchObject([
      { recipient: 'NO.1' },
      { to: 'G', recipient_type: 'group' },
      { text: { body: 'Other' } },
    ]),
  );
});

it('follows receipts, and shows a failure that comes after the send', async () => {
  const { deliver, meta, ask, db, events } = await connectedBot('whatsapp', echo);
  await deliver(from('471', 'one', 'two'));
  await eventually(() => expect(meta.sentTo('471')).toHaveLength(2));
  const receipt = (index, status, errors?) =>
    deliver(
      numberDelivery({
        statuses: [
          {
            id: 'x',
            status,
            errors,
            biz_opaque_callback_data: meta.sentTo('471')[index].biz_opaque_callback_data,
          },
        ],
      }),
    );
  const { id } = await db.selectFrom('chats').select('id').executeTakeFirstOrThrow();
  const deliveries = async () =>
    (await ask('GET', `/deliveries?chat=${id}`)).deliveries.toSorted((a, b) => a.position - b.position);

  await receipt(0, 'read');
  await receipt(0, 'delivered');
  await receipt(1, 'failed', [{ code: 131047, title: 'Re-engagement message' }]);
  expect(await deliveries()).toMatchObject([
    { status: 'read' },
    { status: 'failed', error: expect.stringContaining('24 hours') },
  ]);
  await ask('POST', '/deliveries/retry', { chat: id, position: 2 });
  await receipt(1, 'failed', [{ code: 131047 }]);
  await eventually(async () =>
    expect(await deliveries()).toMatchObject([{ status: 'read' }, { status: 'sent', error: null }]),
  );
  expect(await events()).toHaveLength(2);
});
