import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6, type Socket } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { ReparteeError } from '@repartee/shared/errors';
import type { Hono } from 'hono';
import type { AppEnv } from './router';

/** Longer than a proxy's usual minute, so that it never sends a request down a connection that is being closed. */
const KEEP_ALIVE_MS = 75_000;
const IDLE_CHECK_MS = 50;

export interface Listening {
  url: string;
  /** Takes no more connections, and gives the requests under way this long before they are cut. */
  close(graceMs: number): Promise<void>;
}

/** Listens on the first of `ports` that is free; port 0 is any. */
export async function listen(app: Hono<AppEnv>, host: string, ports: number[]): Promise<Listening> {
  // Replacing the global Request and Response would reach into the clients of model providers too.
  const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  const close = closerOf(server);
  for (const port of ports) {
    try {
      await once(server.listen(port, host), 'listening');
      const name = isIPv6(host) ? `[${host}]` : host;
      return { url: `http://${name}:${(server.address() as AddressInfo).port}`, close };
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE') continue;
      throw new ReparteeError(
        'cannot_listen',
        `Cannot listen on ${host}:${port} (${code}). Try another --port or --host.`,
      );
    }
  }
  throw new ReparteeError('port_in_use', `Port ${ports[0]} is in use. Choose another with --port.`);
}

function closerOf(server: Server): Listening['close'] {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  const closeIdle = () => {
    server.closeIdleConnections();
    // Browsers connect ahead of need, and Node takes a connection that has sent nothing for a busy one.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  };
  return async (graceMs) => {
    server.prependListener('request', (_request, response) => response.setHeader('Connection', 'close'));
    const idle = setInterval(closeIdle, IDLE_CHECK_MS);
    const cut = setTimeout(() => server.closeAllConnections(), graceMs);
    await once(server.close(), 'close');
    clearInterval(idle);
    clearTimeout(cut);
  };
}
