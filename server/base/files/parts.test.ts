import { serialize } from 'node:v8';
import { expect, it } from 'vitest';
import { framed, fromParts, readParts, toParts } from './parts';

const entries = Array.from({ length: 450 }, (_, at) => ({
  label: `é\ud800 ${at}`,
  vector: Float32Array.of(at),
}));
const value = {
  entries,
  named: new Map(entries.map((entry) => [entry.label, [entry]])),
  nested: { odd: new Int8Array(70_001).fill(-3), large: new Uint32Array(40_000).fill(7).subarray(1) },
  empty: [],
  absent: undefined,
};
const partsIn = (bytes) =>
  readParts(bytes.length, async (start, length) => bytes.subarray(start, start + length));

it('reads back what was written, with shared objects still shared and large arrays not copied', async () => {
  const file = Buffer.concat(framed(toParts(value)));
  const read = await fromParts(await partsIn(file));
  expect(serialize(read.nested).equals(serialize(value.nested))).toBe(true);
  expect({ ...read, nested: 0 }).toStrictEqual({ ...value, nested: 0 });
  expect(read.named.get(entries[449].label)[0]).toBe(read.entries[449]);
  expect(read.nested.large.buffer).toBe(file.buffer);
});

it('refuses a file that is cut short, lacks a part, or is of another kind', async () => {
  const open = async (bytes) => fromParts(await partsIn(bytes));
  await expect(open(Buffer.concat(framed(toParts(value))).subarray(0, -100))).rejects.toThrow('cut short');
  await expect(open(Buffer.concat(framed(toParts(value).slice(0, -1))))).rejects.toThrow();
  await expect(open(serialize(value))).rejects.toThrow('not made of parts');
  await expect(open(Buffer.alloc(0))).rejects.toThrow();
});
