import { hostname } from 'node:os';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { version } from '../../../package.json';
import { type LogEntry, log } from '../../base/log/log';
import type { Fetch, Outbound } from '../../base/outbound/client';

const WINDOW_MS = 5 * 60_000;
const MOST_PER_WINDOW = 20;
const TIMEOUT_MS = 5000;

/** Posts logged errors to the operator's URL. It never waits and never retries, since the log has them all. */
export class ErrorWebhook {
  readonly #fetch: Fetch;
  readonly #sending = new Set<Promise<void>>();
  /** Of the messages sent since `#windowStart`. */
  readonly #sent = new Set<string>();
  #windowStart = 0;
  #skipped = 0;

  constructor(
    private readonly url: string,
    outbound: Outbound,
  ) {
    try {
      this.#fetch = outbound.fetchFor(url);
    } catch {
      // The URL is the webhook's secret, so it is not quoted.
      const message = 'REPARTEE_ERROR_WEBHOOK must be an http or https URL with no user name or password.';
      throw new ReparteeError('bad_settings', message);
    }
  }

  report(entry: LogEntry): void {
    if (Date.now() - this.#windowStart >= WINDOW_MS) {
      this.#windowStart = Date.now();
      this.#sent.clear();
    }
    if (this.#sent.has(entry.message) || this.#sent.size >= MOST_PER_WINDOW) {
      this.#skipped++;
      return;
    }
    this.#sent.add(entry.message);
    const host = hostname();
    // Slack and Mattermost show `text`, and read <...> in it as links and mentions.
    const text = `Repartee on ${host}: ${entry.message}`
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;');
    const body = JSON.stringify({ ...entry, text, host, version, skipped: this.#skipped });
    this.#skipped = 0;
    const sending = this.#post(body).finally(() => this.#sending.delete(sending));
    this.#sending.add(sending);
  }

  async close(): Promise<void> {
    await Promise.all(this.#sending);
  }

  async #post(body: string): Promise<void> {
    try {
      const headers = { 'content-type': 'application/json' };
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      const response = await this.#fetch(this.url, { method: 'POST', headers, body, signal });
      await response.body?.cancel();
      if (!response.ok) throw new Error(`It answered ${response.status}.`);
    } catch (error) {
      log.warn(`An error was not sent to the webhook. ${messageOf(error)}`);
    }
  }
}
