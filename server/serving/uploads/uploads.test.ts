import { expect, it } from 'vitest';
import { describeStorage } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { sweep } from '../inbox/sweep';
import { exportPerson } from '../people/personal-data';
import { liveBot } from '../queue/test-support/chatting';

const PDF = Buffer.concat([Buffer.from('%PDF-1.7\n'), Buffer.from([0, 255, 128])]);

async function askedForFile({ open = testWorkspace, field = '', settings = '' } = {}) {
  const main = `blocks:
  - when: { keyword: apply }
    do: [{ question: { name: job, into: cv, type: file, ask: Your CV?, ${field} } }, { say: "Got {{ vars.cv.name }}." }]
`;
  const bot = await liveBot({ 'bot.yaml': `format: 1\n${settings}`, 'contexts/main.yaml': main }, open);
  const { conversation } = await bot.send({ text: 'apply' });
  const upload = (name, body = PDF, headers = {}) =>
    bot.app.request(`/api/v1/chat/demo/uploads?${new URLSearchParams({ name })}`, {
      method: 'POST',
      headers: { 'Repartee-Conversation': conversation, ...headers },
      body,
    });
  const outcome = async (...sent) => (await (await upload(...sent)).json()).error?.code ?? 'taken';
  return { ...bot, conversation, upload, outcome };
}

describeStorage('an upload', (open) => {
  it('answers the question, is a download on every server, and goes with its person', async () => {
    const { upload, outcome, send, conversation, another, api, runtime } = await askedForFile({ open });
    const { attachment } = await (await upload('C:\\papers\\Ré\u202Esumé.PDF')).json();
    expect(attachment).toMatchObject({ type: 'file', name: 'Résumé.PDF' });
    expect((await send({ conversation, attachment })).replies).toMatchObject([{ text: 'Got Résumé.PDF.' }]);
    expect(await outcome('late.pdf')).toBe('upload_forbidden');

    const { app } = another();
    const response = await app.request(attachment.url);
    expect(Buffer.from(await response.arrayBuffer())).toEqual(PDF);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment;/),
      'content-security-policy': 'sandbox',
      'x-content-type-options': 'nosniff',
    });

    const [{ values, person }] = (await (await api('GET', '/bots/demo/results')).json()).rows;
    expect(values).toEqual({ cv: attachment });
    const exported = (await exportPerson(runtime, person)).find(({ name }) => /_upload_.*\.PDF$/.test(name));
    expect(exported.bytes).toEqual(PDF);
    await api('DELETE', `/bots/demo/memory/person?person=${person}`);
    expect((await app.request(attachment.url)).status).toBe(404);
  });

  it("is held to the day's limit, and to retention", async () => {
    const settings = 'limits: { daily_upload_megabytes: 1 }';
    const { outcome, db, api, workspace } = await askedForFile({ open, settings });
    const large = Buffer.alloc(600_000, 'a');
    expect([await outcome('a.txt', large), await outcome('b.txt', large)]).toEqual(['taken', 'rate_limited']);
    await db.updateTable('uploads').set({ time: '2001-01-01T00:00:00.000Z' }).execute();
    expect(await outcome('b.txt', large)).toBe('taken');
    await api('PUT', '/bots/demo/retention', { days: 30 });
    await sweep(workspace);
    expect(await db.selectFrom('uploads').select('name').execute()).toEqual([{ name: 'b.txt' }]);
  });
});

it('takes only what the question asks for', async () => {
  const field = 'accept: [application/pdf, image/*, audio/mpeg, .dwg], max_mb: 0.5';
  const { outcome, upload, send, conversation } = await askedForFile({ field });
  const png = Buffer.from('89504e470d0a1a0a', 'hex');
  expect({
    drawing: await outcome('plan.dwg', Buffer.from('AC1032')),
    misnamedPicture: await outcome('photo.jpg', png),
    svg: await outcome('logo.svg', Buffer.from('<svg/>')),
    text: await outcome('cv.txt', Buffer.from('Hello')),
    renamed: await outcome('cv.pdf', Buffer.from('MZ\x90\0')),
    empty: await outcome('plan.dwg', Buffer.alloc(0)),
    large: await outcome('cv.pdf', Buffer.concat([PDF, Buffer.alloc(2 ** 19)])),
    otherSite: await outcome('cv.pdf', PDF, { origin: 'https://example.org' }),
    noChat: await outcome('cv.pdf', PDF, { 'Repartee-Conversation': 'made-up' }),
  }).toEqual({
    drawing: 'taken',
    misnamedPicture: 'taken',
    svg: 'invalid_upload',
    text: 'invalid_upload',
    renamed: 'invalid_upload',
    empty: 'invalid_upload',
    large: 'request_too_large',
    otherSite: 'origin_forbidden',
    noChat: 'conversation_not_found',
  });
  // What the server takes, the form must take too.
  const { attachment } = await (await upload('song.mp3', Buffer.from('ID3'))).json();
  expect((await send({ conversation, attachment })).replies).toMatchObject([{ text: 'Got song.mp3.' }]);
});

it('limits the files of one address, and of one conversation', async () => {
  const outcomesOf = async (settings, count) => {
    const { outcome } = await askedForFile({ settings });
    const outcomes = [];
    while (outcomes.length < count) outcomes.push(await outcome('cv.pdf'));
    return outcomes.slice(-2);
  };
  expect(await outcomesOf('limits: { uploads_per_address: 2 }', 3)).toEqual(['taken', 'rate_limited']);
  expect(await outcomesOf('limits: { uploads_per_address: 99 }', 21)).toEqual(['taken', 'rate_limited']);
});
