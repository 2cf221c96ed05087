import { ReparteeError } from '@repartee/shared/errors';

/**
 * - `passing`: try this message again later.
 * - `crowded`: try it again later, and send nothing else from this account meanwhile.
 * - `permanent`: this message can never be sent.
 * - `credentials`: no message can be sent until the credentials are mended.
 */
export type FailureKind = 'passing' | 'crowded' | 'permanent' | 'credentials';

/** A platform refused a request, or did not answer. The message holds no credential. */
export class PlatformError extends ReparteeError {
  constructor(
    readonly kind: FailureKind,
    message: string,
    /** How long the platform asked us to wait. */
    readonly retryAfterMs?: number,
  ) {
    super('platform_failed', message);
  }
}
