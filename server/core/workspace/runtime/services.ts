/** Things made on first use and kept as long as their owner. One that has a `close` method is closed with it. */
export class Services<Owner> {
  readonly #made = new Map<unknown, unknown>();

  constructor(private readonly owner: Owner) {}

  get<Service>(create: (owner: Owner) => Service): Service {
    if (!this.#made.has(create)) this.#made.set(create, create(this.owner));
    return this.#made.get(create) as Service;
  }

  /** Closes the newest first, since it may lean on the older ones. */
  async close(): Promise<void> {
    for (const made of [...this.#made.values()].reverse()) {
      // A service that never came to be has told its caller so, and has nothing to close.
      const service = await Promise.resolve(made).catch(() => undefined);
      await (service as { close?(): unknown } | undefined)?.close?.();
    }
    this.#made.clear();
  }
}
