import { ReparteeError } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { megabytes } from '../../base/files/sizes';
import { warn } from './output';

const MAX_LINE_BYTES = 4 * 2 ** 20;

type Chunks = AsyncIterable<Uint8Array>;

export interface InputLine {
  text: string;
  /** Counted from 1, blank lines included. */
  number: number;
}

/** The lines of standard input that are not blank, trimmed, each as soon as it has arrived. */
export async function* numberedLines(
  encoding?: string,
  input: Chunks = process.stdin,
): AsyncGenerator<InputLine> {
  for await (const { text, number } of everyLine(encoding, input)) {
    // Files joined with `cat` bring a byte-order mark each; trimming takes those too.
    if (text.trim()) yield { text: text.trim(), number };
  }
}

/** Gives every line, blank ones too, and trims none. */
export async function* everyLine(
  encoding?: string,
  input: Chunks = process.stdin,
): AsyncGenerator<InputLine> {
  let number = 0;
  let hasWarned = false;
  for await (const batch of wholeLines(input, encoding)) {
    const decoded = decodeText(batch, { encoding });
    if (decoded.warning && !hasWarned) warn(`Standard input: ${decoded.warning}`);
    hasWarned ||= decoded.warning !== undefined;
    for (const text of decoded.text.replace(/\n$/, '').split('\n')) yield { text, number: ++number };
  }
}

/** Cuts the stream after line feeds, so that no character is split. */
async function* wholeLines(input: Chunks, encoding?: string): AsyncGenerator<Uint8Array> {
  let pending: Buffer = Buffer.alloc(0);
  let layout: Layout | undefined;
  for await (const chunk of input) {
    if (pending.length > MAX_LINE_BYTES) {
      throw new ReparteeError(
        'line_too_large',
        `A line of standard input is over the limit of ${megabytes(MAX_LINE_BYTES)}.`,
      );
    }
    pending = Buffer.concat([pending, chunk]);
    if (!pending.includes('\n')) continue;
    layout ??= layoutOf(pending, encoding);
    const end = endOfLastLine(pending, layout.lineFeed);
    if (end === 0) continue;
    yield Buffer.concat([layout.mark, pending.subarray(0, end)]);
    pending = pending.subarray(end);
  }
  if (pending.length) yield layout ? Buffer.concat([layout.mark, pending]) : pending;
}

/** A line feed in the stream's encoding, and the mark that lets each batch be decoded on its own. */
interface Layout {
  lineFeed: Buffer;
  mark: Buffer;
}

const wideLayouts: Record<string, [lineFeed: string, mark: string]> = {
  'utf-16le': ['0a00', 'fffe'],
  'utf-16be': ['000a', 'feff'],
  'utf-32le': ['0a000000', 'fffe0000'],
  'utf-32be': ['0000000a', '0000feff'],
};

function layoutOf(start: Buffer, encoding?: string): Layout {
  const sample = start.subarray(0, Math.min(4096, start.length - (start.length % 2)));
  const [lineFeed, mark] = wideLayouts[decodeText(sample, { encoding }).encoding] ?? ['0a', ''];
  return { lineFeed: Buffer.from(lineFeed, 'hex'), mark: Buffer.from(mark, 'hex') };
}

function endOfLastLine(bytes: Buffer, lineFeed: Buffer): number {
  let at = bytes.lastIndexOf(lineFeed);
  while (at > 0 && at % lineFeed.length !== 0) at = bytes.lastIndexOf(lineFeed, at - 1);
  return at < 0 ? 0 : at + lineFeed.length;
}
