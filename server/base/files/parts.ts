import { setImmediate as breathe } from 'node:timers/promises';
import { Deserializer, Serializer } from 'node:v8';

// Large plain data as a list of byte arrays, which move between threads with no copy. The first part has the objects,
// written so that they can be read a few at a time. Each large typed array is a part of its own, and is never parsed.

const ARRAY_TYPES = [Uint8Array, Int8Array, Uint32Array, Int32Array, Float32Array];
/** In bytes. A smaller typed array is written among the objects. */
const LARGE_ARRAY = 2 ** 16;
const ITEMS_AT_ONCE = 200;
const LONGEST_HOLD_MS = 4;

type Collection = 'object' | 'list' | 'map';
/** Comes before each value: how it is split, and into how many pieces. */
type Heading = [Collection | 'whole', number];

// Node documents the two hooks and this switch for subclasses, but its types leave them out.
declare module 'node:v8' {
  interface Serializer {
    _setTreatArrayBufferViewsAsHostObjects(flag: boolean): void;
  }
}

class PartWriter extends Serializer {
  readonly arrays: Uint8Array[] = [];

  _writeHostObject(array: ArrayBufferView): void {
    const type = ARRAY_TYPES.findIndex((each) => array instanceof each);
    if (type < 0) throw new TypeError(`A ${array.constructor.name} cannot be stored in parts.`);
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    this.writeUint32(type);
    this.writeDouble(bytes.length);
    if (bytes.length < LARGE_ARRAY) this.writeRawBytes(bytes);
    else this.arrays.push(bytes);
  }

  /** One serializer writes every piece, so an object that two of them hold is read back as one. */
  write(value: unknown): void {
    if (Array.isArray(value) || value instanceof Map) {
      const items = [...value];
      this.writeValue([Array.isArray(value) ? 'list' : 'map', Math.ceil(items.length / ITEMS_AT_ONCE)]);
      for (let at = 0; at < items.length; at += ITEMS_AT_ONCE)
        this.writeValue(items.slice(at, at + ITEMS_AT_ONCE));
    } else if (value?.constructor === Object) {
      this.writeValue(['object', Object.keys(value).length]);
      for (const [key, own] of Object.entries(value)) {
        this.writeValue(key);
        this.write(own);
      }
    } else {
      this.writeValue(['whole', 1]);
      this.writeValue(value);
    }
  }
}

class PartReader extends Deserializer {
  #heldSince = performance.now();

  constructor(
    objects: Uint8Array,
    private readonly arrays: Uint8Array[],
  ) {
    super(objects);
  }

  _readHostObject(): ArrayBufferView {
    const [Type, length] = [ARRAY_TYPES[this.readUint32()], this.readDouble()];
    const found = length < LARGE_ARRAY ? this.readRawBytes(length) : this.arrays.shift();
    if (!Type || found?.length !== length) throw new Error('The parts do not belong together.');
    // A small array is copied, or it would keep the whole first part in memory.
    const bytes =
      length < LARGE_ARRAY || found.byteOffset % Type.BYTES_PER_ELEMENT ? new Uint8Array(found) : found;
    return new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, length / Type.BYTES_PER_ELEMENT);
  }

  async read(): Promise<unknown> {
    const [kind, count]: Heading = this.readValue();
    if (kind === 'whole') return this.readValue();
    const list: unknown[] = [];
    const map = new Map<unknown, unknown>();
    for (let piece = 0; piece < count; piece++) {
      if (kind === 'object') map.set(this.readValue(), await this.read());
      else if (kind === 'list') list.push(...this.readValue());
      else for (const [key, value] of this.readValue()) map.set(key, value);
      if (performance.now() - this.#heldSince < LONGEST_HOLD_MS) continue;
      await breathe();
      this.#heldSince = performance.now();
    }
    return kind === 'list' ? list : kind === 'map' ? map : Object.fromEntries(map);
  }
}

/** The parts share the memory of the value's large arrays. */
export function toParts(value: unknown): Uint8Array[] {
  const writer = new PartWriter();
  writer._setTreatArrayBufferViewsAsHostObjects(true);
  writer.writeHeader();
  writer.write(value);
  return [writer.releaseBuffer(), ...writer.arrays];
}

/** Gives the thread up every few milliseconds. */
export async function fromParts<Value>([
  objects = new Uint8Array(),
  ...arrays
]: Uint8Array[]): Promise<Value> {
  const reader = new PartReader(objects, arrays);
  reader.readHeader();
  const value = await reader.read();
  await breathe();
  return value as Value;
}

const ALIGNMENT = 8;
const paddingAfter = (length: number) => (ALIGNMENT - (length % ALIGNMENT)) % ALIGNMENT;

/** What to write to a file: each part after its length, and padded so that an array can be used where it lies. */
export function framed(parts: Uint8Array[]): Uint8Array[] {
  return parts.flatMap((part) => {
    const length = Buffer.alloc(ALIGNMENT);
    length.writeBigUInt64LE(BigInt(part.length));
    return [length, part, new Uint8Array(paddingAfter(part.length))];
  });
}

export type ReadBytes = (start: number, length: number) => Promise<Uint8Array>;

/** The parts of `size` bytes that `framed` wrote. */
export async function readParts(size: number, read: ReadBytes): Promise<Uint8Array[]> {
  const parts: Uint8Array[] = [];
  for (let start = 0; start < size; ) {
    const length = Number(Buffer.from(await read(start, ALIGNMENT)).readBigUInt64LE());
    start += ALIGNMENT;
    if (start + length > size) throw new Error('The file is cut short, or is not made of parts.');
    parts.push(await read(start, length));
    start += length + paddingAfter(length);
  }
  return parts;
}
