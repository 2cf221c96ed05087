import type { Relay } from '../../base/database/signal-relay';
import { reportFailure } from '../../base/log/failures';
import { Topic, type Unsubscribe } from '../workspace/events/topic';
import type { Workspace } from '../workspace/workspace';

/** Nudges between processes. One may be lost, so they only cut the wait for a listener's next poll. */
export class Signals {
  readonly #topics = new Map<string, Topic<string>>();
  readonly #relay: Promise<Relay | undefined> | undefined;

  constructor(workspace: Workspace) {
    const location = workspace.databaseLocation;
    if (location.kind !== 'postgres') return;
    this.#relay = import('../../base/database/signal-relay')
      .then(({ Relay }) => new Relay(location.url, (topic, key) => this.#topics.get(topic)?.publish(key)))
      .catch((error: unknown) => void reportFailure(error));
  }

  /** Reaches this process at once and, on PostgreSQL, the others soon. Send it after the commit that it tells of. */
  send(topic: string, key = ''): void {
    this.#topics.get(topic)?.publish(key);
    void this.#relay?.then((relay) => relay?.send(topic, key));
  }

  /** Topics are a fixed few; what varies, such as a chat's id, goes in the key. */
  listen(name: string, listener: (key: string) => unknown): Unsubscribe {
    const topic = this.#topics.get(name) ?? new Topic<string>();
    this.#topics.set(name, topic);
    return topic.subscribe(listener);
  }

  async close(): Promise<void> {
    await (await this.#relay)?.close();
  }
}

const create = (workspace: Workspace): Signals => new Signals(workspace);

export function signalsOf(workspace: Workspace): Signals {
  return workspace.service(create);
}
