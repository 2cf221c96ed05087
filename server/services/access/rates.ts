export const MINUTE_MS = 60_000;
const MAX_SUBJECTS = 50_000;

/**
 * Token buckets that hold a minute's worth, each kept as the time at which it is full again. One that is idle for a
 * minute is full, so the older of two maps can be dropped whole; a flood of new subjects only drops it early.
 */
export class Rates {
  #recent = new Map<string, number>();
  #older = new Map<string, number>();
  #turnedAt = 0;

  get size(): number {
    return this.#recent.size + this.#older.size;
  }

  /** Takes one token and gives 0, or gives the milliseconds until there is one. */
  take(subject: string, perMinute: number, now = performance.now()): number {
    if (now - this.#turnedAt >= MINUTE_MS || this.#recent.size >= MAX_SUBJECTS) {
      this.#older = this.#recent;
      this.#recent = new Map();
      this.#turnedAt = now;
    }
    const fullAt = this.#fullAt(subject, now);
    const wait = this.waitFor(subject, perMinute, now);
    this.#recent.set(subject, wait > 0 ? fullAt : fullAt + MINUTE_MS / perMinute);
    return wait;
  }

  /** As `take`, but takes nothing. */
  waitFor(subject: string, perMinute: number, now = performance.now()): number {
    // Rounded, or a sum of fractions could refuse the last token.
    return Math.max(0, Math.round(this.#fullAt(subject, now) + MINUTE_MS / perMinute - now - MINUTE_MS));
  }

  /** Takes in what others have drawn: the bucket needs at least `ms` to be full again. */
  drain(subject: string, ms: number, now = performance.now()): void {
    this.#recent.set(subject, Math.max(this.#fullAt(subject, now), now + ms));
  }

  #fullAt(subject: string, now: number): number {
    return Math.max(now, this.#recent.get(subject) ?? this.#older.get(subject) ?? now);
  }
}
