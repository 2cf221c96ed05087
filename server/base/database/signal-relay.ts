import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { z } from 'zod';
import { Routes } from './postgres-routes';

const CHANNEL = 'repartee';
const RECONNECT_MS = 1000;
/** PostgreSQL refuses a larger payload, and would fail the whole batch for it. */
const MAX_BYTES = 7999;
const MOST_UNSENT = 1000;

const noticeSchema = z.tuple([z.string(), z.string(), z.string()]);

/** Carries signals over LISTEN and NOTIFY, on a connection of its own that it makes again when it breaks. */
export class Relay {
  readonly #sender = randomUUID();
  readonly #unsent = new Set<string>();
  readonly #routes: Routes;
  #client: pg.Client | undefined;
  #retry: NodeJS.Timeout | undefined;
  /** Connecting and sending happen one after another; what gathers meanwhile goes as one batch. */
  #busy: Promise<unknown>;
  #isClosed = false;

  constructor(
    url: string,
    private readonly receive: (topic: string, key: string) => void,
  ) {
    this.#routes = new Routes(url);
    this.#busy = this.#connect();
  }

  send(topic: string, key: string): void {
    const notice = JSON.stringify([this.#sender, topic, key]);
    if (this.#unsent.size >= MOST_UNSENT || Buffer.byteLength(notice) > MAX_BYTES) return;
    if (this.#unsent.size === 0) this.#busy = this.#busy.then(() => this.#flush());
    this.#unsent.add(notice);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    await this.#busy;
    await this.#client?.end();
  }

  async #connect(): Promise<void> {
    // The pool reports an outage; here it only means that listeners fall back on polling.
    const drop = (client: pg.Client) => void client.end().catch(() => {});
    const listen = async (route: pg.ClientConfig): Promise<pg.Client> => {
      const client = new pg.Client(route);
      client.on('error', () => drop(client)).on('notification', ({ payload }) => this.#receive(payload));
      try {
        await client.connect();
        await client.query(`listen ${CHANNEL}`);
        return client;
      } catch (error) {
        drop(client);
        throw error;
      }
    };
    this.#client = await this.#routes.open(listen, drop).catch(() => undefined);
    if (this.#client) this.#client.once('end', () => this.#connectLater());
    else this.#connectLater();
  }

  #connectLater(): void {
    this.#client = undefined;
    if (this.#isClosed) return;
    const reconnect = () => {
      this.#busy = this.#busy.then(() => this.#connect());
    };
    this.#retry = setTimeout(reconnect, RECONNECT_MS).unref();
  }

  async #flush(): Promise<void> {
    const notices = [...this.#unsent];
    this.#unsent.clear();
    await this.#client
      ?.query('select pg_notify($1, notice) from unnest($2::text[]) as notice', [CHANNEL, notices])
      .catch(() => {});
  }

  #receive(payload = ''): void {
    try {
      const [sender, topic, key] = noticeSchema.parse(JSON.parse(payload));
      if (sender !== this.#sender) this.receive(topic, key);
    } catch {
      // Another program may send a NOTIFY that is not ours to read.
    }
  }
}
