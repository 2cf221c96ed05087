import { ReparteeError } from '@repartee/shared/errors';

/**
 * - `passing`: try this message again later.
 * - `crowded`: so too, and send nothing else from this account meanwhile.
 * - `permanent`: this message will not go.
 * - `credentials`: nor will any other.
 */
export type Trouble = 'passing' | 'crowded' | 'permanent' | 'credentials';

/** A platform refused a request, or did not answer. The message holds no credential. */
export class PlatformError extends ReparteeError {
  constructor(
    readonly trouble: Trouble,
    message: string,
    /** How long the platform asked us to wait. */
    readonly retryAfterMs?: number,
  ) {
    super('platform_failed', message);
  }
}
