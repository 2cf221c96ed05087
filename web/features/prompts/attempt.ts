import { ReparteeError } from '@repartee/shared/errors';

type Attempt<Value> = { value: Value; error?: undefined } | { value?: undefined; error: ReparteeError };

/** An author's mistake is something to show, so it comes back as a value. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof ReparteeError) return { error };
    throw error;
  }
}
