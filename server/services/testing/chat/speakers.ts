import type { ChatEvent } from '@repartee/shared/bot/event';
import { type DialogueState, emptyState } from '@repartee/shared/dialogue/state';

interface Speaker {
  state: DialogueState;
}

/** A conversation for each user id. An event that names none goes on with whoever spoke last. */
export class Speakers {
  readonly #byId = new Map<string, Speaker>();
  #current: Speaker = { state: emptyState() };

  of({ user }: ChatEvent): Speaker {
    const id = typeof user === 'string' ? user : user?.id;
    if (id === undefined || id === null) return this.#current;
    // The first id names the person who has been speaking so far.
    const known = this.#byId.size === 0 ? this.#current : this.#byId.get(String(id));
    this.#current = known ?? { state: emptyState() };
    this.#byId.set(String(id), this.#current);
    return this.#current;
  }
}
