import { STATUS_CODES } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { createUnzip } from 'node:zlib';
import type { Dispatcher } from 'undici';

export interface Outgoing {
  method: string;
  headers: [string, string][];
  body: Uint8Array | undefined;
  signal: AbortSignal | null | undefined;
  dispatcher: Dispatcher;
}

export interface ByteReader {
  read(): Promise<{ value?: Uint8Array }>;
  cancel(): Promise<unknown>;
}

export interface Incoming {
  status: number;
  statusText: string;
  headers: Headers;
  body: ByteReader | undefined;
}

const USUAL_HEADERS = { accept: '*/*', 'accept-encoding': 'gzip', 'user-agent': 'undici' };
const WITHOUT_BODY = new Set([204, 205, 304]);

/** One request, without the web streams that `fetch` makes for it. On Node 20 they cost more than all the rest. */
export async function plainRequest(
  url: URL,
  { dispatcher, headers, ...request }: Outgoing,
): Promise<Incoming> {
  const response = await dispatcher.request({
    ...request,
    origin: url.origin,
    path: url.pathname + url.search,
    headers: { ...USUAL_HEADERS, ...Object.fromEntries(headers) },
  });
  const received = new Headers();
  for (const [name, values = []] of Object.entries(response.headers))
    for (const value of [values].flat()) received.append(name, value);
  // An error reaches whoever reads the body. Without a listener, one in a body that nobody reads would end the process.
  const ignore = (): void => {};
  const isCompressed = /gzip|deflate/i.test(received.get('content-encoding') ?? '');
  const bytes: Readable = isCompressed ? pipeline(response.body, createUnzip(), ignore) : response.body;
  const chunks = bytes.on('error', ignore)[Symbol.asyncIterator]();
  const body = { read: () => chunks.next(), cancel: async () => bytes.destroy() };
  return {
    status: response.statusCode,
    statusText: STATUS_CODES[response.statusCode] ?? '',
    headers: received,
    body: WITHOUT_BODY.has(response.statusCode) ? undefined : body,
  };
}
