import type { Rate } from '@repartee/shared/bot/platforms/table';

/** Spaces out sends, by giving each its time in advance. */
export class Pacer {
  /** By key, when all that has been booked is paid off. */
  readonly #busyUntil = new Map<string, number>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  /** Books one send, and gives the milliseconds to wait before it. */
  book(key: string, { every, burst }: Rate): number {
    const now = this.now();
    const free = Math.max(this.#busyUntil.get(key) ?? now, now);
    this.#busyUntil.set(key, free + every);
    return Math.max(0, free - (burst - 1) * every - now);
  }

  /** Holds back every send under this key until the time has passed. */
  hold(key: string, ms: number): void {
    this.#busyUntil.set(key, Math.max(this.#busyUntil.get(key) ?? 0, this.now() + ms));
  }

  forgetIdle(): void {
    for (const [key, until] of this.#busyUntil) if (until < this.now()) this.#busyUntil.delete(key);
  }
}
