/** Remembers what `derive` makes of each object for as long as that object lives. */
export function cachedBy<Key extends object, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, { value: Value }>();
  return (key) => {
    let entry = cache.get(key);
    if (!entry) {
      entry = { value: derive(key) };
      cache.set(key, entry);
    }
    return entry.value;
  };
}

/** A cache that starts afresh when it is full, which costs less than keeping track of what was used last. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  constructor(private readonly most: number) {
    super();
  }

  override set(key: Key, value: Value): this {
    if (this.size >= this.most && !this.has(key)) this.clear();
    return super.set(key, value);
  }

  /** The key's value, which is made if there is none. */
  remembered(key: Key, make: (key: Key) => Value): Value {
    const held = this.get(key);
    if (held !== undefined || this.has(key)) return held as Value;
    const made = make(key);
    this.set(key, made);
    return made;
  }
}
