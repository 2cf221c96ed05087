import { DEFAULT_RETRIES, DEFAULT_TIMEOUT_SECONDS } from '@repartee/shared/bot/schema/models';
import { wait } from '@repartee/shared/models/wait';
import { withDeadline } from '../../base/outbound/deadline';
import { asProviderError, ProviderError } from './provider-error';

const FIRST_DELAY_MS = 500;
const LONGEST_WAIT_MS = 30_000;
const PATIENCE_MS = 180_000;

export interface Persistence {
  provider: string;
  timeout?: number;
  retries?: number;
  signal?: AbortSignal;
  /** For work that no visitor waits on: it sits out a rate limit, which is mostly counted by the minute. */
  isPatient?: boolean;
  /** False once a second try would repeat text that has gone out. */
  mayRepeat?(): boolean;
  onSetback?(message: string): void;
}

/** One request with a time-out, tried again after a 429, a 5xx or a lost connection. */
export async function persist<Result>(
  {
    provider,
    timeout = DEFAULT_TIMEOUT_SECONDS,
    retries = DEFAULT_RETRIES,
    signal,
    isPatient,
    mayRepeat,
    onSetback,
  }: Persistence,
  request: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  for (let [tries, waited] = [0, 0]; ; tries++) {
    try {
      return await withDeadline({ who: provider, seconds: timeout, signal }, request);
    } catch (thrown) {
      const error = asProviderError(provider, thrown);
      const sitsOut = isPatient && error.code === 'rate_limited' && waited < PATIENCE_MS;
      if (!error.shouldRepeat || (tries >= retries && !sitsOut) || mayRepeat?.() === false) throw error;
      // The jitter keeps chats that failed together from coming back together.
      const backOff = Math.min(FIRST_DELAY_MS * 2 ** tries * (1 + Math.random() / 4), LONGEST_WAIT_MS);
      const delay = error.retryAfterMs ?? backOff;
      if (delay > (sitsOut ? PATIENCE_MS : LONGEST_WAIT_MS)) {
        throw new ProviderError(
          error.code,
          `${error.message} (It asks for a wait of ${Math.ceil(delay / 1000)} s.)`,
        );
      }
      onSetback?.(`${error.message} (Waited ${(delay / 1000).toFixed(1)} s.)`);
      // A provider that asks for no wait at all must still use the patience up.
      waited += Math.max(delay, backOff);
      await wait(delay, signal);
    }
  }
}
