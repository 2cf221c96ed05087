import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, watch } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { connect } from '../server/base/database/open';
import { resultOf, spawnCli } from './harness/cli';
import { StudioServer } from './harness/studio-server';
import { expect, test } from './harness/test';

/** The system then fails a write part of the way through, as on a full disk. `ulimit` counts blocks of 512 bytes. */
const filesUpTo = (kilobytes) => `-f ${2 * kilobytes}`;
const noise = (kilobytes) => randomBytes(kilobytes * 512).toString('hex');

const BOT = {
  'bot/bot.yaml': 'name: Bot\n',
  'bot/contexts/main.yaml': 'blocks: [{ when: any_text, do: [{ say: Noted }] }]\n',
  'bot/datasets/rows.csv': 'old\n',
};

const OLD_BACKUP = gzipSync('old');

const leftovers = (folder) =>
  readdirSync(folder.dir, { recursive: true }).filter((name) => /\.(tmp|partial)$/.test(name));

async function send(server, method, path, body, type = 'application/json') {
  const response = await fetch(`${server.url}/api/v1${path}`, {
    method,
    headers: { 'content-type': type },
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  });
  return { ...(await response.json()), status: response.status };
}

async function saver(studio) {
  const { files } = await send(studio, 'GET', '/bots/bot/files');
  const change = ([path, text]) => ({ path, text, base: files.find((file) => file.path === path).revision });
  return (texts) => send(studio, 'PATCH', '/bots/bot/files', { changes: Object.entries(texts).map(change) });
}

const diskFull = { status: 507, error: { code: 'disk_full', message: expect.stringContaining('disk') } };

test("a failed write leaves a bot's files, a document and the settings as they were", async ({ folder }) => {
  const before = {
    ...BOT,
    'bot/knowledge/help/documents/a.txt': 'The old text.',
    '.repartee/operator.json': JSON.stringify({
      secrets: Object.fromEntries(
        Array.from({ length: 300 }, (_, n) => [`S${n}`, { value: noise(7), origins: ['https://shop.test'] }]),
      ),
    }),
  };
  folder.write(before);
  const studio = new StudioServer(folder.dir, {}, ['studio'], filesUpTo(2000));
  await studio.start();
  try {
    const save = await saver(studio);
    expect(await save({ 'bot.yaml': 'name: New\n', 'datasets/rows.csv': noise(3000) })).toMatchObject(
      diskFull,
    );
    // Its text is small, so it is the copy of the file that fails, and not the cache.
    const document = `The new text.${' '.repeat(3e6)}`;
    const address = '/bots/bot/knowledge/help/file?name=a.txt';
    expect(await send(studio, 'PUT', address, document, 'application/octet-stream')).toMatchObject(diskFull);
    expect(await send(studio, 'PUT', '/settings/allowed-addresses', { addresses: [] })).toMatchObject(
      diskFull,
    );

    for (const [path, text] of Object.entries(before)) expect(folder.read(path) === text, path).toBe(true);
    expect(await save({ 'bot.yaml': 'name: New\n' })).toMatchObject({ status: 200 });
  } finally {
    await studio.stop();
  }
  expect(leftovers(folder)).toEqual([]);
});

test('a failed write leaves an earlier export, report or backup as it was', async ({ folder }) => {
  const steps = [{ text: 'hi', expect: { contains: 'Noted' } }];
  folder.write({
    ...BOT,
    'bot/datasets/rows.csv': noise(600),
    'bot/nlu/en.yaml': JSON.stringify({ intents: { greet: Array.from({ length: 200 }, () => noise(1)) } }),
    'bot/tests/long.yaml': JSON.stringify({ name: noise(200), steps }),
    'out.txt': 'old',
    'last.gz': OLD_BACKUP,
  });
  for (const command of ['nlu export bot out.txt', 'test bot --junit out.txt']) {
    const result = await folder.cli(command.split(' '), { ulimit: filesUpTo(100) });
    expect(result, command).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('The disk takes no file'),
    });
  }
  folder.write({ 'bot/nlu/en.yaml': '', 'bot/tests/long.yaml': JSON.stringify({ steps }) });
  expect(await folder.cli(['publish', 'bot'])).toMatchObject({ code: 0 });
  const backup = await folder.cli(['backup', 'last.gz', '--replace'], { ulimit: filesUpTo(100) });
  expect(backup).toMatchObject({ code: 1, stderr: expect.stringContaining('The disk takes no file') });
  const unopened = await folder.cli(['backup', 'last.gz', '--replace'], { ulimit: filesUpTo(8) });
  expect(unopened).toMatchObject({ code: 1, stderr: expect.stringContaining('free space') });
  expect(folder.read('out.txt')).toBe('old');
  expect(readFileSync(folder.path('last.gz'))).toEqual(OLD_BACKUP);
  expect(leftovers(folder)).toEqual([]);
});

test('with no room for the database, a message is refused, and none that was answered is lost', async ({
  folder,
}) => {
  folder.write(BOT);
  expect(await folder.cli(['publish', 'bot'])).toMatchObject({ code: 0 });
  const server = new StudioServer(folder.dir, {}, ['serve'], filesUpTo(1500));
  await server.start();
  const answered = [];
  let refusal = null;
  try {
    while (!refusal && answered.length < 500) {
      const text = noise(20);
      const reply = await send(server, 'POST', '/chat/bot', { text });
      if (reply.status === 200) answered.push(text);
      else refusal = reply;
    }
  } finally {
    await server.stop('SIGKILL');
  }
  expect(refusal).toMatchObject({ status: 503, error: { code: 'server_unavailable' } });
  expect(server.log).toContain('disk_full');
  expect(answered.length).toBeGreaterThan(2);

  const db = await connect({ kind: 'sqlite', file: folder.path('.repartee/repartee.db') });
  const entries = await db.selectFrom('chat_entries').select('body').execute();
  await db.destroy();
  const kept = new Set(entries.map(({ body }) => JSON.parse(body).event?.text));
  expect(answered.filter((text) => !kept.has(text))).toHaveLength(0);
});

/** Kills a save once its first file appears in `dir`. One that had ended by then is tried again, from the old file. */
async function killMidSave(folder, dir, file, startSave) {
  const old = readFileSync(folder.path(file));
  for (let attempt = 0; attempt < 10 && leftovers(folder).length === 0; attempt++) {
    folder.write({ [file]: old });
    const { save, kill } = await startSave();
    const watcher = watch(folder.path(dir), kill);
    await save().finally(() => watcher.close());
  }
  expect(leftovers(folder), 'a file that was cut short').toHaveLength(1);
  expect(readFileSync(folder.path(file)).equals(old)).toBe(true);
}

test('a kill during a save leaves the old file, and the bot opens', async ({ folder, studio }) => {
  folder.write(BOT);
  await killMidSave(folder, 'bot/datasets', 'bot/datasets/rows.csv', async () => {
    const save = await saver(studio);
    return {
      save: () =>
        save({ 'datasets/rows.csv': noise(8000) })
          .catch(() => {})
          .then(() => studio.restart('SIGKILL')),
      kill: () => studio.stop('SIGKILL'),
    };
  });
  const { files, problems } = await send(studio, 'GET', '/bots/bot/files');
  expect(files.map(({ path }) => `bot/${path}`).sort()).toEqual(Object.keys(BOT));
  expect(problems).toEqual([]);
});

test('a kill during a backup leaves the earlier one', async ({ folder }) => {
  folder.write({ ...BOT, 'bot/datasets/rows.csv': noise(2000), 'backups/last.gz': OLD_BACKUP });
  expect(await folder.cli(['publish', 'bot'])).toMatchObject({ code: 0 });
  await killMidSave(folder, 'backups', 'backups/last.gz', () => {
    const child = spawnCli(['backup', 'backups/last.gz', '--replace'], { cwd: folder.dir });
    return { save: () => resultOf(child), kill: () => child.kill('SIGKILL') };
  });
});
