import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { publishForTest } from '../../services/releases/test-support/publish';
import { eventually } from '../../test-support/eventually';
import { testWorkspace, writeFiles } from '../../test-support/workspace';
import { connectedBot, PUBLIC_URL } from '../channels/test-support/connected';
import { numberDelivery, numberMessage, pageDelivery, pageMessage } from '../channels/test-support/mock-meta';
import { telegramMessage } from '../channels/test-support/mock-telegram';

const png = (mark: string) => Buffer.concat([Buffer.from('89504e47', 'hex'), Buffer.from(mark)]);
const bytesOf = async (source) => Buffer.from(await source.arrayBuffer());
const showing = (...actions) => [{ when: 'any_text', do: actions }];

it('takes pictures and documents, keeps another of the same name, and refuses the rest', async () => {
  const { api } = await testWorkspace();
  const upload = async (name, bytes) => {
    const { path, error } = await (
      await api('POST', `/bots/demo/media?name=${encodeURIComponent(name)}`, bytes)
    ).json();
    return path ?? error.message;
  };
  expect(await upload('../Café 1.PNG', png('a'))).toBe('media/Café-1.png');
  expect(await upload('Café 1.png', png('a'))).toBe('media/Café-1.png');
  expect(await upload('Café 1.png', png('b'))).toBe('media/Café-1-2.png');
  expect(await upload('page.html', Buffer.from('<p>'))).toMatch(/cannot be sent/);
  expect(await upload('page.png', Buffer.from('<p>'))).toMatch(/not really a .png/);
  expect(await upload('none.pdf', Buffer.alloc(0))).toMatch(/is empty/);
  expect(await upload('big.png', Buffer.alloc(26 * 2 ** 20))).toMatch(/limit of 25 MB/);
  expect((await api('GET', '/bots/demo/media/..%2Fbot.yaml')).status).toBe(404);

  const copy = await (await api('POST', '/bots/demo/duplicate', {})).json();
  const zip = await bytesOf(await api('GET', '/bots/demo/export'));
  const imported = await (await api('POST', '/bots/import', zip)).json();
  for (const { id } of [copy.bot ?? copy, imported.bot ?? imported])
    expect(await bytesOf(await api('GET', `/bots/${id}/media/Caf%C3%A9-1-2.png`))).toEqual(png('b'));
});

it('freezes a file in the release, and serves it at an address where it cannot run', async () => {
  const { api, app, dir, workspace } = await testWorkspace({
    'bot.yaml': 'widget: { avatar: media/logo.svg }',
    'contexts/main.yaml': JSON.stringify({
      blocks: showing({ image: 'media/a.png' }, { image: 'media/lost.png' }),
    }),
    'media/a.png': png('first'),
    'media/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'media/page.html': '<p>',
  });
  const { problems } = await (await api('GET', '/bots/demo/problems')).json();
  expect(problems.filter(({ code }) => code === 'unknown_media')).toMatchObject([{ message: /lost\.png/ }]);
  await publishForTest(workspace);
  writeFiles(dir, { 'demo/media/a.png': png('second') });

  const [{ url }] = (await (await api('POST', '/chat/demo', { text: 'hi' })).json()).replies;
  const picture = await app.request(url);
  expect([picture.headers.get('content-type'), await bytesOf(picture)]).toEqual(['image/png', png('first')]);
  expect(await (await app.request(url, { headers: { range: 'bytes=4-5' } })).text()).toBe('fi');
  expect((await app.request(url.replace(/\w{32}/, '0'.repeat(32)))).status).toBe(404);

  const { widget } = await (await api('GET', '/chat/demo')).json();
  expect(Object.fromEntries((await app.request(widget.avatar)).headers)).toMatchObject({
    'content-security-policy': expect.stringMatching(/^sandbox/),
    'content-disposition': expect.stringMatching(/^attachment/),
    'x-content-type-options': 'nosniff',
  });
  expect((await api('GET', '/bots/demo/media/logo.svg')).headers.get('content-disposition')).toMatch(
    /^attachment/,
  );
  expect((await api('GET', '/bots/demo/media/page.html')).status).toBe(404);

  rmSync(join(dir, 'demo/media/a.png'));
  expect(await bytesOf(await api('GET', '/bots/demo/media/a.png'))).toEqual(png('first'));
});

describe('on a messaging app', () => {
  const files = { 'media/a.png': png('a'), 'media/b.webp': png('b'), 'media/menu.docx': 'PK' };
  const card = (title) => ({ title, image: 'media/a.png', buttons: [{ title: 'Go', payload: title }] });
  const blocks = showing({ image: 'media/a.png' }, { carousel: [card('One'), card('Two')] });
  const link = expect.stringMatching(new RegExp(`^${PUBLIC_URL}/api/v1/media/demo/\\w+/a.png$`));

  it('Telegram gets the file itself, once, with no public address', async () => {
    const actions = showing(
      { image: 'media/a.png' },
      { carousel: [card('One')] },
      { document: 'media/menu.docx' },
    );
    const { telegram } = await connectedBot('telegram', actions, { files, mode: 'polling', origin: '' });
    telegram.push(telegramMessage(1, 'hi'));
    await eventually(() => expect(telegram.called('sendDocument')).toHaveLength(1));
    const [first, second] = telegram.called('sendPhoto');
    expect(await bytesOf(first.photo)).toEqual(png('a'));
    expect(second).toMatchObject({ photo: 'file-large', caption: 'One' });
    expect(telegram.called('sendDocument')[0].document.name).toBe('menu.docx');
  });

  it("Messenger gets an upload, and a card's picture by its address", async () => {
    const { meta, deliver, local } = await connectedBot('messenger', blocks, { files });
    await deliver(pageDelivery(pageMessage('7', 'hi')));
    await eventually(() => expect(meta.sentTo('7')).toHaveLength(2));
    const [single, cards] = meta.sentTo('7').map(({ message }) => message.attachment.payload);
    expect([single, await bytesOf(meta.uploads[0].filedata)]).toEqual([{ attachment_id: '1' }, png('a')]);
    expect(cards.elements[0].image_url).toEqual(link);
    expect(await bytesOf(await fetch(local(cards.elements[0].image_url)))).toEqual(png('a'));
  });

  it.each([
    [{ image: 'media/a.png' }, { image: { id: '1' } }],
    [{ image: 'media/b.webp' }, { text: { body: expect.stringMatching(/^https:.*b\.webp$/) } }],
    [blocks[0].do[1], { interactive: { action: { cards: [{ header: { image: { link } } }, {}] } } }],
  ])('WhatsApp gets %j', async (action, expected) => {
    const { meta, deliver } = await connectedBot('whatsapp', showing(action), { files });
    await deliver(numberDelivery({ messages: [numberMessage('47', 'hi')] }));
    await eventually(() => expect(meta.sentTo('47')).toMatchObject([expected]));
  });
});
