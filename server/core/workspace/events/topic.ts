import { reportFailure } from '../../../base/log/failures';

export type Unsubscribe = () => void;

/** Hands each message to every listener. One that throws does not keep it from the others. */
export class Topic<Message> {
  readonly #listeners = new Set<(message: Message) => unknown>();

  subscribe(listener: (message: Message) => unknown): Unsubscribe {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  publish(message: Message): void {
    for (const listener of [...this.#listeners]) (async () => listener(message))().catch(reportFailure);
  }
}
