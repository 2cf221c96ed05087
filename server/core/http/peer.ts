import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { Context } from 'hono';
import ipaddr from 'ipaddr.js';
import { log } from '../../base/log/log';
import { exposureOf } from './exposure';
import { isLoopback } from './loopback';
import type { AppEnv } from './router';

const FORWARDING_HEADERS = [
  'x-forwarded-for',
  'x-forwarded-host',
  'x-forwarded-proto',
  'x-forwarded-server',
  'x-real-ip',
  'forwarded',
  'via',
  'cf-connecting-ip',
  'true-client-ip',
];

/** Absent for a request made in the process itself. */
function incomingOf(c: Context): IncomingMessage | undefined {
  return (c.env as { incoming?: IncomingMessage } | undefined)?.incoming;
}

/** Node's own table of headers is much cheaper to ask than a `Headers`. */
function headerOf(c: Context, name: string): string | undefined {
  const headers = incomingOf(c)?.headers;
  return headers ? headers[name]?.toString() : c.req.header(name);
}

/** nginx, as it long came, adds no header and rewrites Host; speaking HTTP/1.0 is all that gives it away. */
export function isForwarded(c: Context): boolean {
  return (
    incomingOf(c)?.httpVersion === '1.0' || FORWARDING_HEADERS.some((name) => headerOf(c, name) !== undefined)
  );
}

export function hasLocalHost(c: Context): boolean {
  const { url } = c.req;
  const start = url.indexOf('//') + 2;
  const hosts = [url.slice(start, url.indexOf('/', start)), headerOf(c, 'host')];
  return hosts.every((host) => host === undefined || isLoopback(host.replace(/:\d+$/, '')));
}

function socketAddress(c: Context): string {
  const incoming = incomingOf(c);
  return incoming ? (incoming.socket.remoteAddress ?? '').replace(/^::ffff:/, '') : '127.0.0.1';
}

/** Whether a program on this machine is calling for itself, as a load test does. */
export function isFromThisMachine(c: Context<AppEnv>): boolean {
  const { proxies, publicUrl } = exposureOf(c.get('workspace'));
  return proxies === 0 && !publicUrl && isLoopback(socketAddress(c)) && !isForwarded(c) && hasLocalHost(c);
}

/** It is called as a service of the workspace, so that it warns only once. */
function warnOfProxy(): object {
  log.warn('Requests come through a proxy, so limits count all callers as one. Set --trust-proxy.');
  return {};
}

/** What limits count a caller by: the address that the outermost trusted proxy saw, and for IPv6 its /64. */
export function clientAddress(c: Context<AppEnv>): string {
  const { proxies } = exposureOf(c.get('workspace'));
  if (proxies === 0 && headerOf(c, 'x-forwarded-for')) c.get('workspace').service(warnOfProxy);
  // Each proxy appends to the list, so all before their entries is the caller's own claim.
  const [claimed = ''] =
    proxies > 0 ? (headerOf(c, 'x-forwarded-for')?.split(',').slice(-proxies) ?? []) : [];
  const withoutPort = claimed.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  const address = isIP(withoutPort) ? withoutPort : socketAddress(c);
  if (isIP(address) !== 6 || !ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  return 'parts' in parsed ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}

/** Whether a request can only have come from this machine, and so needs no account. */
export function isLocal(c: Context<AppEnv>): boolean {
  return !exposureOf(c.get('workspace')).shared && isFromThisMachine(c);
}

/** Where others reach this server: the public URL, else the address that this request used. */
export function ownOrigin(c: Context<AppEnv>): string {
  return exposureOf(c.get('workspace')).publicUrl ?? new URL(c.req.url).origin;
}
