import type { ErrorCode } from './error-codes';

/** A failure that a person can act on: the message names the cause and is shown with no stack trace. */
export class ReparteeError extends Error {
  override readonly name: string = 'ReparteeError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** An error as it is stored or sent. */
export interface Failure {
  code: ErrorCode;
  message: string;
}

/** A code read from a response or a file. It is taken on trust, since a later version may have added it. */
export function receivedCode(code: unknown): ErrorCode {
  return String(code) as ErrorCode;
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is ReparteeError {
  return error instanceof ReparteeError && codes.includes(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
