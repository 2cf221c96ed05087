import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface SeenRequest {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  json;
  /** Resolves when the connection ends: true if the client hung up before the answer was complete. */
  hungUp: Promise<boolean>;
}

export type Handler = (request: SeenRequest, response: ServerResponse) => unknown;

/** An HTTP server on a free loopback port that keeps every request. */
export async function startMockServer(handle: Handler) {
  const requests: SeenRequest[] = [];
  const server = createServer(async (incoming, response) => {
    const hungUp = once(response, 'close').then(() => !response.writableFinished);
    const body = await text(incoming).catch(() => '');
    const json = body && incoming.headers['content-type']?.includes('json') ? JSON.parse(body) : undefined;
    const request = {
      method: incoming.method,
      path: incoming.url,
      headers: incoming.headers,
      body,
      json,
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
