import { ReparteeError } from '@repartee/shared/errors';
import { counted } from '@repartee/shared/text/wording';

/** Answered with 429 and Retry-After. */
export class RateLimited extends ReparteeError {
  readonly seconds: number;

  constructor(what: string, waitMs: number) {
    const seconds = Math.max(1, Math.ceil(waitMs / 1000));
    const [amount, unit] = seconds > 90 ? [Math.ceil(seconds / 60), 'minute'] : [seconds, 'second'];
    super('rate_limited', `${what} Try again in ${counted(amount, unit)}.`);
    this.seconds = seconds;
  }
}
