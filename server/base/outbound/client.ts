import { messageOf, ReparteeError } from '@repartee/shared/errors';
import type { Dispatcher } from 'undici';
import type { Environment } from '../process/environment';
import type { Resolver } from './connector';
import type { ByteReader, Incoming, Outgoing } from './plain-request';
import { proxyFor } from './proxy';

const MAX_REDIRECTS = 5;
const DEFAULT_MAX_BYTES = 64 * 2 ** 20;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** Any other header may be a credential, whatever it is called. */
export const HEADERS_FOR_ANY_ORIGIN = ['accept', 'accept-language', 'user-agent'];

export interface OutboundInit {
  method?: string;
  headers?: HeadersInit;
  body?: BodyInit | null;
  signal?: AbortSignal | null;
  /** Reading more of the body than this, once decompressed, fails with `too_large`. */
  maxBytes?: number;
  /** Gives a redirect as the response, for a caller with rules of its own on where to go. */
  keepsRedirect?: boolean;
  /** For the many calls of a model's API, which need nothing of a browser's behaviour and can take a cheaper way. */
  isPlain?: boolean;
}

export type Fetch = (url: string | URL | Request, init?: OutboundInit) => Promise<Response>;

/** Every request that this server makes to another goes through here. */
export interface Outbound {
  /** For URLs that bots, authors and visitors choose. */
  fetch: Fetch;
  /** For an endpoint that the operator set: its own host and port are allowed too, to this caller only. */
  fetchFor(endpoint: string): Fetch;
}

interface Way {
  dispatcher: Dispatcher;
  proxy?: URL;
}

/** Kept, since even a repeated `import()` costs a tenth of a request. */
let loading: Promise<[typeof import('./connector'), typeof import('./plain-request')]> | undefined;

async function browserRequest(url: URL, request: Outgoing): Promise<Incoming> {
  const { fetch } = await import('undici');
  const { status, statusText, headers, body } = await fetch(url, { ...request, redirect: 'manual' });
  return { status, statusText, headers: new Headers([...headers]), body: body?.getReader() };
}

async function bytesOf(body: OutboundInit['body']): Promise<Uint8Array | undefined> {
  if (body == null) return undefined;
  return typeof body === 'string'
    ? Buffer.from(body)
    : new Uint8Array(await new Response(body).arrayBuffer());
}

export function createOutbound(
  allowed: () => readonly string[] | Promise<readonly string[]>,
  resolve?: Resolver,
  env: Environment = {},
): Outbound {
  // Open connections were checked against one list, so each list has its own pool. Idle ones close themselves.
  const agents = new Map<string, Dispatcher>();
  const agentFor = (key: string, make: () => Dispatcher): Dispatcher => {
    const agent = agents.get(key) ?? make();
    agents.set(key, agent);
    return agent;
  };

  const fetchAllowing =
    (extra: string[]): Fetch =>
    async (url, init = {}) => {
      loading ??= Promise.all([import('./connector'), import('./plain-request')]);
      const [{ guardedAgent, proxyAgent, requirePermitted }, { plainRequest }] = await loading;
      const list = [...(await allowed()), ...extra];
      const wayTo = async (target: URL): Promise<Way> => {
        const proxy = proxyFor(target, env);
        if (!proxy) return { dispatcher: agentFor(list.join(), () => guardedAgent(list, resolve)) };
        await requirePermitted(target, list, resolve);
        return { dispatcher: agentFor(proxy.href, () => proxyAgent(proxy)), proxy };
      };
      const send = init.isPlain ? plainRequest : browserRequest;
      return follow(wayTo, send, url instanceof Request ? url.url : String(url), init);
    };

  return {
    fetch: fetchAllowing([]),
    fetchFor(endpoint) {
      const { hostname, port, protocol } = webUrl(endpoint);
      return fetchAllowing([`${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`]);
    },
  };
}

function webUrl(text: string, base?: URL): URL {
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
  if (url?.username || url?.password) {
    throw new ReparteeError('bad_url', 'A URL may not hold a user name or password. Use a secret.');
  }
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new ReparteeError('bad_url', `"${text.slice(0, 200)}" is not an http or https URL.`);
}

async function follow(
  wayTo: (url: URL) => Promise<Way>,
  send: (url: URL, request: Outgoing) => Promise<Incoming>,
  start: string,
  init: OutboundInit,
): Promise<Response> {
  let url = webUrl(start);
  let method = init.method?.toUpperCase() ?? 'GET';
  let body = await bytesOf(init.body);
  let headers = [...new Headers(init.headers)];

  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    const { dispatcher, proxy } = await wayTo(url);
    const response = await send(url, { method, headers, body, signal: init.signal, dispatcher }).catch(
      (error) => {
        throw init.signal?.aborted ? error : connectionError(url, error, proxy);
      },
    );
    const location = REDIRECTS.has(response.status) ? response.headers.get('location') : null;
    if (location === null || init.keepsRedirect) {
      const stream = response.body && bounded(response.body, url, init);
      const { status, statusText } = response;
      const answer = new Response(stream, { status, statusText, headers: response.headers });
      return Object.defineProperty(answer, 'url', { value: url.href });
    }

    await response.body?.cancel();
    const next = webUrl(location, url);
    if (response.status === 303 || (response.status < 303 && method === 'POST')) {
      [method, body] = ['GET', undefined];
      headers = headers.filter(([name]) => !name.startsWith('content-'));
    }
    if (next.origin !== url.origin) {
      if (body)
        throw new ReparteeError(
          'redirect_refused',
          `${url.host} asked for the request's body to be sent on to ${next.origin}. Use that address if you trust it.`,
        );
      headers = headers.filter(([name]) => HEADERS_FOR_ANY_ORIGIN.includes(name));
    }
    url = next;
  }
  throw new ReparteeError('too_many_redirects', `${url.host} redirected more than ${MAX_REDIRECTS} times.`);
}

function innermost(error: unknown): unknown {
  return error instanceof Error && !(error instanceof ReparteeError) && error.cause
    ? innermost(error.cause)
    : error;
}

function connectionError(url: URL, error: unknown, proxy?: URL): ReparteeError {
  const cause = innermost(error);
  if (cause instanceof ReparteeError) return cause;
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
  const reasons: Record<string, string> = {
    ECONNREFUSED: 'nothing is listening there',
    ENOTFOUND: 'there is no such host',
    ECONNRESET: 'it closed the connection',
    UND_ERR_SOCKET: 'it closed the connection',
  };
  const reason = reasons[code] ?? (messageOf(cause) || code);
  const way = proxy ? ` through the proxy ${proxy.host}` : '';
  return new ReparteeError('unreachable', `Could not reach ${url.host}${way}: ${reason}.`, { cause });
}

function bounded(reader: ByteReader, url: URL, init: OutboundInit): ReadableStream<Uint8Array> {
  const { maxBytes = DEFAULT_MAX_BYTES, signal } = init;
  let size = 0;
  return new ReadableStream({
    async pull(controller) {
      const { value } = await reader.read().catch((error) => {
        throw signal?.aborted ? error : connectionError(url, error);
      });
      if (!value) return controller.close();
      size += value.length;
      if (size <= maxBytes) return controller.enqueue(value);
      await reader.cancel();
      const limit = maxBytes.toLocaleString('en');
      throw new ReparteeError('too_large', `${url.host} sent more than the limit of ${limit} bytes.`);
    },
    async cancel() {
      await reader.cancel();
    },
  });
}
