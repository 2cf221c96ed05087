import { channelNames, factsOf, type MessagingChannel } from '@repartee/shared/bot/platforms/table';
import { messageOf } from '@repartee/shared/errors';
import type { Fetch } from '../../../base/outbound/client';
import { withDeadline } from '../../../base/outbound/deadline';
import { operatorOf } from '../../../core/workspace/settings/service';
import type { Workspace } from '../../../core/workspace/workspace';
import type { Credentials, Platform, RequestBody } from './platform';
import { PlatformError } from './platform-error';

export interface CallOptions {
  method?: string;
  headers?: Record<string, string>;
  body?: RequestBody;
  seconds?: number;
  signal?: AbortSignal;
}

const CALL_SECONDS = 20;
const UPLOAD_SECONDS = 120;
const DOWNLOAD_MS = 120_000;
const DOWNLOAD_BYTES = 100 * 2 ** 20;
const LONGEST_QUOTE = 500;

/** JSON, or with a file in it a form whose other fields are text or JSON, as all three platforms take them. */
function encoded(body: RequestBody): string | Response {
  if (!Object.values(body).some((value) => value instanceof File)) return JSON.stringify(body);
  const form = new FormData();
  for (const [name, value] of Object.entries(body))
    if (value !== undefined)
      form.set(name, value instanceof File || typeof value === 'string' ? value : JSON.stringify(value));
  return new Response(form);
}

/** Calls one platform's API with one account's credentials. Nothing that it throws holds them. */
export class PlatformClient {
  readonly url: string;
  readonly #fetch: Fetch;

  constructor(
    workspace: Workspace,
    private readonly channel: MessagingChannel,
    api: Platform['api'],
    readonly credentials: Credentials,
  ) {
    this.url = (workspace.env[api.variable] || api.url).replace(/\/+$/, '');
    this.#fetch = operatorOf(workspace).outbound.fetchFor(this.url);
  }

  /** `json` is undefined for an answer that is not JSON, such as a proxy's error page. */
  async call(path: string, options: CallOptions = {}): Promise<{ status: number; json: unknown }> {
    const { body, method = body ? 'POST' : 'GET' } = options;
    const sent = body && encoded(body);
    const { seconds = sent instanceof Response ? UPLOAD_SECONDS : CALL_SECONDS } = options;
    const type = sent instanceof Response ? sent.headers.get('content-type') : sent && 'application/json';
    const headers = { ...options.headers, ...(type && { 'content-type': type }) };
    const deadline = { who: channelNames[this.channel], seconds, signal: options.signal };
    return withDeadline(deadline, async (signal) => {
      const response = await this.#fetch(this.url + path, {
        method,
        headers,
        signal,
        body: sent instanceof Response ? await sent.arrayBuffer() : sent,
      });
      return { status: response.status, json: await response.json().catch(() => undefined) };
    }).catch((error: unknown) => this.#fail(error));
  }

  download(url: string, headers?: Record<string, string>): Promise<Response> {
    const signal = AbortSignal.timeout(DOWNLOAD_MS);
    return this.#fetch(url, { headers, signal, maxBytes: DOWNLOAD_BYTES }).catch((error: unknown) =>
      this.#fail(error),
    );
  }

  /** What another program said, fit to be stored and shown. Some quote the request's address, or its token. */
  quote(text: string): string {
    const secrets = factsOf(this.channel).setup.credentials.flatMap(
      ({ name, isSecret }) => (isSecret && this.credentials[name]) || [],
    );
    const spellings = secrets.flatMap((secret) => [secret, encodeURIComponent(secret)]);
    return spellings
      .reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text)
      .slice(0, LONGEST_QUOTE);
  }

  #fail(error: unknown): never {
    throw new PlatformError('passing', this.quote(messageOf(error)));
  }
}
