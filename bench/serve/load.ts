import { Client } from 'undici';
import { percentile } from '../support/timing';
import type { Workload } from './bots';
import type { Server } from './server';

const CHATS = 50;

interface Chat {
  client: Client;
  conversation?: string;
  turns: number;
}

export interface Round {
  rate: number;
  /** The servers' microseconds for a turn. */
  cpu: number;
  p99: number;
}

/** Chats with one bot, each on a connection of its own, shared out among the servers. */
export class Load {
  readonly rounds: Round[] = [];
  readonly #chats: Chat[];
  #turns = 0;
  #expected = 0;

  constructor(
    readonly name: string,
    readonly workload: Workload,
    private readonly servers: Server[],
  ) {
    this.#chats = servers.flatMap(({ url }) =>
      Array.from({ length: CHATS / servers.length }, () => ({ client: new Client(url), turns: 0 })),
    );
  }

  get expectedShare(): number {
    return this.#expected / this.#turns;
  }

  async round(): Promise<Round> {
    const turns = this.workload.turnsARound;
    const cpuBefore = await this.#cpu();
    const waits: number[] = [];
    let left = turns;
    const start = performance.now();
    await Promise.all(
      this.#chats.map(async (chat) => {
        while (left-- > 0) waits.push(await this.#takeTurn(chat));
      }),
    );
    const seconds = (performance.now() - start) / 1000;
    const cpu = ((await this.#cpu()) - cpuBefore) / turns;
    return { rate: turns / seconds, cpu, p99: percentile(waits, 0.99) };
  }

  async stop(): Promise<void> {
    await Promise.all(this.#chats.map(({ client }) => client.destroy()));
  }

  async #cpu(): Promise<number> {
    const each = await Promise.all(this.servers.map((server) => server.cpuMicroseconds()));
    return each.reduce((sum, used) => sum + used);
  }

  async #takeTurn(chat: Chat): Promise<number> {
    const { id, turnsAChat, nextText, isExpected } = this.workload;
    const turn = chat.turns++ % turnsAChat;
    const start = performance.now();
    const { statusCode, body } = await chat.client.request({
      method: 'POST',
      path: `/api/v1/chat/${id}`,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({
        text: nextText(turn),
        conversation: turn === 0 ? undefined : chat.conversation,
      }),
    });
    const answer = (await body.json()) as { conversation: string; replies?: { text: string }[] };
    const reply = answer.replies?.[0]?.text;
    if (statusCode !== 200 || !reply)
      throw new Error(`${this.name}: ${statusCode} ${JSON.stringify(answer)}`);
    chat.conversation = answer.conversation;
    this.#turns++;
    if (isExpected(reply, turn)) this.#expected++;
    return performance.now() - start;
  }
}
