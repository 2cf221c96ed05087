import { PassThrough, Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { numberedLines } from './input-lines';

const TEXT = 'café ĊਊĀ 🦊\r\n\r\n  \r\nlast';
const utf16 = (text) => Buffer.from(text, 'utf16le');

async function linesOf(bytes, size, encoding?) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
  const lines = [];
  for await (const line of numberedLines(encoding, Readable.from(chunks))) lines.push(line);
  return lines;
}

describe.each([1, 3, 1000])('in chunks of %i bytes', (size) => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16', utf16(`\uFEFF${TEXT}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${TEXT}`).swap16()],
    ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', ''))],
  ])('reads %s', async (_name, bytes) => {
    expect(await linesOf(bytes, size)).toEqual([
      { text: 'café ĊਊĀ 🦊', number: 1 },
      { text: 'last', number: 4 },
    ]);
  });
});

it('falls back to Windows-1252 with one warning, unless told the encoding', async () => {
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const bytes = Buffer.from('café\nthé\n', 'latin1');
  expect((await linesOf(bytes, 1)).map(({ text }) => text)).toEqual(['café', 'thé']);
  expect((await linesOf(bytes, 1, 'windows-1251')).map(({ text }) => text)).toEqual(['cafй', 'thй']);
  expect(stderr).toHaveBeenCalledOnce();
  stderr.mockRestore();
});

it('gives a line before the next has been typed', async () => {
  const input = new PassThrough();
  input.write('first\nsec');
  expect((await numberedLines(undefined, input).next()).value.text).toBe('first');
});
