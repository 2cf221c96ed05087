import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface SeenRequest {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  json;
  /** The fields of a multipart body, each a file, or its text read as JSON where it is that. */
  form;
  /** Resolves when the connection ends: true if the client hung up before the answer was complete. */
  hungUp: Promise<boolean>;
}

export type Handler = (request: SeenRequest, response: ServerResponse) => unknown;

async function fieldsOf(bytes: Buffer, type: string) {
  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
  const read = (value) => (typeof value === 'string' && /^[{\d]/.test(value) ? JSON.parse(value) : value);
  return Object.fromEntries([...form].map(([name, value]) => [name, read(value)]));
}

/** An HTTP server on a free loopback port that keeps every request. */
export async function startMockServer(handle: Handler) {
  const requests: SeenRequest[] = [];
  const server = createServer(async (incoming, response) => {
    const hungUp = once(response, 'close').then(() => !response.writableFinished);
    const bytes = await buffer(incoming).catch(() => Buffer.alloc(0));
    const body = new TextDecoder().decode(bytes);
    const type = incoming.headers['content-type'] ?? '';
    const json = body && type.includes('json') ? JSON.parse(body) : undefined;
    const form = type.startsWith('multipart/') ? await fieldsOf(bytes, type) : undefined;
    const request = {
      method: incoming.method,
      path: incoming.url,
      headers: incoming.headers,
      body,
      json,
      form,
      hungUp,
    };
    requests.push(request);
    await handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const close = async () => {
    server.closeAllConnections();
    await new Promise((done) => server.close(done));
  };
  return { url: `http://127.0.0.1:${port}`, host: `127.0.0.1:${port}`, port, requests, server, close };
}

export function sendJson(response: ServerResponse, value: unknown, status = 200, headers = {}): void {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(value));
}
