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
const DOWNLOAD_MS = 120_000;
const DOWNLOAD_BYTES = 100 * 2 ** 20;
const LONGEST_QUOTE = 500;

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
    const { body, method = body ? 'POST' : 'GET', seconds = CALL_SECONDS } = options;
    const headers = { ...options.headers, ...(body && { 'content-type': 'application/json' }) };
    const deadline = { who: channelNames[this.channel], seconds, signal: options.signal };
    return withDeadline(deadline, async (signal) => {
      const response = await this.#fetch(this.url + path, {
        method,
        headers,
        signal,
        body: body && JSON.stringify(body),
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
