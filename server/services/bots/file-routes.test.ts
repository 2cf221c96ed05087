import { existsSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MAX_FILE_BYTES } from '../../base/files/bot-file';
import { type Files, temporaryFolder, testWorkspace, writeFiles } from '../../test-support/workspace';

async function setUp(files: Files = {}) {
  const { api, runtime } = await testWorkspace(files);
  const list = async () => (await api('GET', '/bots/demo/files')).json();
  return {
    dir: runtime.dir,
    list,
    read: async (path) => (await list()).files.find((file) => file.path === path),
    save: (...changes) => api('PATCH', '/bots/demo/files', { changes }),
    onDisk: (path) => readFileSync(join(runtime.dir, path), 'utf8'),
  };
}

describe('reading', () => {
  it('lists the text files, without documents or hidden files', async () => {
    const { list } = await setUp({
      'knowledge/faq/documents/a.md': 'a',
      'datasets/items.csv': 'a',
      '.git/config.txt': 'a',
      'logo.png': 'a',
    });
    const { files } = await list();
    expect(files.map(({ path }) => path)).toEqual(['bot.yaml', 'contexts/main.yaml', 'datasets/items.csv']);
  });

  it.each([
    ['a byte-order mark and CRLF', Buffer.from('\uFEFFcafé\r\nthé\r\n'), []],
    ['UTF-16', Buffer.from('\uFEFFcafé\r\nthé\r\n', 'utf16le'), []],
    ['Windows-1252', Buffer.from('café\nthé\n', 'latin1'), ['encoding']],
  ])('reads %s like a clean file', async (_name, bytes, codes) => {
    const { read, list } = await setUp({ 'saved.txt': bytes, 'clean.txt': 'café\nthé\n' });
    expect(await read('saved.txt')).toEqual({ ...(await read('clean.txt')), path: 'saved.txt' });
    expect((await list()).problems.map(({ code }) => code)).toEqual(codes);
  });

  it('sees an outside edit that keeps the size, at once', async () => {
    const { read, dir } = await setUp({ 'a.txt': 'one' });
    writeFiles(dir, { 'a.txt': 'two' });
    expect((await read('a.txt')).text).toBe('two');
  });

  it('reports a file that is too large, and never overwrites it', async () => {
    const { list, dir, save } = await setUp({ 'datasets/big.csv': '' });
    truncateSync(join(dir, 'datasets/big.csv'), MAX_FILE_BYTES + 1);
    expect((await list()).problems).toMatchObject([{ code: 'file_too_large', file: 'datasets/big.csv' }]);
    expect((await save({ path: 'datasets/big.csv', text: 'a', base: null })).status).toBe(413);
  });
});

describe('saving', () => {
  it('creates, changes and deletes in one step', async () => {
    const { read, save, onDisk, dir } = await setUp({ 'a.txt': 'a', 'prompts/old/draft.md': 'b' });
    const response = await save(
      { path: 'a.txt', text: 'changed', base: (await read('a.txt')).revision },
      { path: 'prompts/old/draft.md', text: null, base: (await read('prompts/old/draft.md')).revision },
      { path: 'prompts/new/draft.md', text: 'b\r\n', base: null },
    );
    expect((await response.json()).revisions).toEqual({
      'a.txt': (await read('a.txt')).revision,
      'prompts/old/draft.md': null,
      'prompts/new/draft.md': (await read('prompts/new/draft.md')).revision,
    });
    expect(onDisk('a.txt')).toBe('changed');
    expect(existsSync(join(dir, 'prompts/old'))).toBe(false);
  });

  it('keeps the line ends and the mark of the file it replaces', async () => {
    const { read, save, onDisk } = await setUp({ 'a.txt': '\uFEFFone\r\n' });
    await save({ path: 'a.txt', text: 'one\ntwo\n', base: (await read('a.txt')).revision });
    expect(onDisk('a.txt')).toBe('\uFEFFone\r\ntwo\r\n');
  });

  it('answers a stale write with the current text, and saves none of it', async () => {
    const { read, save, onDisk, dir } = await setUp({ 'a.txt': 'first' });
    const { revision } = await read('a.txt');
    writeFiles(dir, { 'a.txt': 'theirs' });
    const response = await save(
      { path: 'b.txt', text: 'new', base: null },
      { path: 'a.txt', text: 'mine', base: revision },
    );
    expect(response.status).toBe(409);
    expect(await response.json()).toMatchObject({
      error: { code: 'conflict' },
      conflicts: [await read('a.txt')],
    });
    expect(onDisk('a.txt')).toBe('theirs');
    expect(await read('b.txt')).toBeUndefined();
  });

  it('lets only one of several simultaneous writers win', async () => {
    const { read, save, onDisk } = await setUp({ 'a.txt': 'first' });
    const { revision } = await read('a.txt');
    const texts = ['a', 'b', 'c', 'd'];
    const responses = await Promise.all(texts.map((text) => save({ path: 'a.txt', text, base: revision })));
    const statuses = responses.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 409, 409, 409]);
    expect(onDisk('a.txt')).toBe(texts[statuses.indexOf(200)]);
  });

  it('accepts a save that is sent twice', async () => {
    const { save } = await setUp();
    await save({ path: 'a.txt', text: 'a', base: null });
    expect((await save({ path: 'a.txt', text: 'a', base: null })).status).toBe(200);
    expect((await save({ path: 'a.txt', text: 'b', base: null })).status).toBe(409);
  });

  it.each(['../other/bot.yaml', '/bot.yaml', '.git/hooks/a.js', 'run.sh', 'bot.yaml/a.txt'])(
    'refuses the path %j',
    async (path) => {
      const { save } = await setUp();
      const response = await save({ path, text: 'a', base: null });
      expect([response.status, (await response.json()).error.code]).toEqual([400, 'invalid_path']);
    },
  );
});

describe('links', () => {
  it('neither reads nor writes through one that leads outside or to a hidden file', async () => {
    const { list, save, dir, onDisk } = await setUp({ '.env': 'secret' });
    const outside = temporaryFolder({ 'secret.txt': 'secret' });
    symlinkSync(join(outside, 'secret.txt'), join(dir, 'a.txt'));
    symlinkSync('.env', join(dir, 'b.txt'));
    symlinkSync(outside, join(dir, 'datasets'));

    const { files, problems } = await list();
    expect(JSON.stringify(files)).not.toContain('secret');
    expect(problems.map(({ file }) => file)).toEqual(['a.txt', 'b.txt', 'datasets']);
    for (const path of ['a.txt', 'b.txt', 'datasets/secret.txt']) {
      expect((await save({ path, text: 'overwritten', base: null })).status).toBe(400);
      expect(onDisk(path)).toBe('secret');
    }
  });

  it('edits through one inside the bot, and deletes only the link', async () => {
    const { read, save, dir, onDisk } = await setUp({ 'real.txt': 'one' });
    symlinkSync('real.txt', join(dir, 'link.txt'));
    await save({ path: 'link.txt', text: 'two', base: (await read('link.txt')).revision });
    await save({ path: 'link.txt', text: null, base: (await read('link.txt')).revision });
    expect(await read('link.txt')).toBeUndefined();
    expect(onDisk('real.txt')).toBe('two');
  });
});
