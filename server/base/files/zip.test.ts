import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readZip } from './zip';

const DIRECTORY_ENTRY = Buffer.from('PK\x01\x02');
const text = strToU8('hello');

it('reads files whatever wrote their names', async () => {
  const zip = zipSync({
    './a.txt': text,
    'b\\c.txt': text,
    'e\u0301te\u0301.md': text,
    'empty/': new Uint8Array(),
  });
  const files = await readZip(zip);
  expect([...files.keys()]).toEqual(['a.txt', 'b/c.txt', 'été.md']);
  expect(Buffer.from(files.get('a.txt')).toString()).toBe('hello');
});

it.each(['../a', 'a/../../b', '/a', 'C:\\a', '..\\a'])('refuses an entry named %j', async (name) => {
  await expect(readZip(zipSync({ [name]: text }))).rejects.toThrow('was refused');
});

it('refuses links', async () => {
  const zip = zipSync({ link: [strToU8('elsewhere'), { os: 3, attrs: 0o120777 << 16 }] });
  await expect(readZip(zip)).rejects.toThrow('it is a link');
});

it('refuses too many entries, and too much once unpacked', async () => {
  const zip = zipSync({ a: new Uint8Array(600_000), b: new Uint8Array(600_000) });
  await expect(readZip(zip, { maxBytes: 2 ** 20 })).rejects.toThrow('more than the limit of 1 MB');
  await expect(readZip(zip, { maxEntries: 1 })).rejects.toMatchObject({ code: 'zip_too_large' });
});

it('stops at an entry that is larger than it claims', async () => {
  const zip = Buffer.from(zipSync({ a: new Uint8Array(2_000_000) }));
  zip.writeUInt32LE(10, zip.indexOf(DIRECTORY_ENTRY) + 24);
  await expect(readZip(zip)).rejects.toThrow('too many bytes');
});

it('notices damage, and what is no zip at all', async () => {
  const zip = Buffer.from(zipSync({ a: text }, { level: 0 }));
  zip.write('j', zip.indexOf('hello'));
  await expect(readZip(zip)).rejects.toThrow('a fails its checksum');
  await expect(readZip(text)).rejects.toMatchObject({ code: 'invalid_zip' });
});
