/**
 * Lets a lower floor use a list of features that it may not import. `server/app/wiring.ts` fills every slot.
 * The list is loaded on first use, so a command pays only for what it needs.
 */
export class Slot<Value> {
  #load: (() => Promise<Value>) | undefined;
  #value: Promise<Value> | undefined;

  constructor(private readonly name: string) {}

  fill(load: () => Promise<Value>): void {
    this.#load = load;
  }

  async get(): Promise<Value> {
    if (!this.#load) throw new Error(`Nothing has provided the ${this.name}. Call wireFeatures() first.`);
    this.#value ??= this.#load();
    return this.#value;
  }
}
