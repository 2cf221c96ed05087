import type { ErrorCode } from '@repartee/shared/error-codes';
import { errorDefinition } from '@repartee/shared/error-codes';
import { ReparteeError } from '@repartee/shared/errors';
import { isRecord } from '@repartee/shared/json';
import { oneLine } from '@repartee/shared/text/wording';
import { z } from 'zod';

const MAX_QUOTED = 400;

export class ProviderError extends ReparteeError {
  /** The HTTP status, when that is how it failed. */
  status?: number;

  constructor(
    code: ErrorCode,
    message: string,
    /** Whether to call again at once. A time-out is not repeated, since it has used up the caller's wait. */
    readonly shouldRepeat = errorDefinition(code).canRetry && code !== 'timeout',
    readonly retryAfterMs?: number,
  ) {
    super(code, message);
  }
}

/** The sentence in an error's body, however the provider nests it. */
function sentenceIn(body: unknown): string | undefined {
  if (typeof body === 'string') return body;
  if (Array.isArray(body)) return sentenceIn(body[0]);
  if (!isRecord(body)) return undefined;
  return sentenceIn(body.error) ?? sentenceIn(body.message) ?? sentenceIn(body.detail);
}

/** Cuts between words only: half of a key would escape redaction. */
function quoted(text: string): string {
  const line = oneLine(text);
  return line.length <= MAX_QUOTED ? line : `${line.slice(0, line.lastIndexOf(' ', MAX_QUOTED) + 1)}…`;
}

export function retryAfterMs(headers: Headers, now: number = Date.now()): number | undefined {
  const [milliseconds, after] = [headers.get('retry-after-ms'), headers.get('retry-after')];
  if (milliseconds && Number(milliseconds) >= 0) return Number(milliseconds);
  if (!after) return undefined;
  const delay = Number.isNaN(Number(after)) ? Date.parse(after) - now : Number(after) * 1000;
  return Number.isNaN(delay) ? undefined : Math.max(delay, 0);
}

export async function errorOfResponse(provider: string, response: Response): Promise<ProviderError> {
  const { status, statusText, headers } = response;
  const text = await response.text().catch(() => '');
  let sentence: string | undefined = text.trimStart().startsWith('<') ? undefined : text;
  try {
    sentence = sentenceIn(JSON.parse(text)) ?? text;
  } catch {
    // Proxies answer in plain text.
  }
  const message = `${provider} answered ${status}: ${quoted(sentence || statusText)}`;
  return Object.assign(errorOfStatus(status, message, headers), { status });
}

function errorOfStatus(status: number, message: string, headers: Headers, canRetry?: boolean): ProviderError {
  if (status === 401 || status === 403)
    return new ProviderError('provider_key', `${message} (Check its key in Settings.)`);
  if (status === 429) return new ProviderError('rate_limited', message, canRetry, retryAfterMs(headers));
  if (status >= 500) return new ProviderError('provider_down', message, canRetry, retryAfterMs(headers));
  return new ProviderError('provider_refused', message, canRetry);
}

/** The fields of the AI SDK's `APICallError`. Importing its class would load the SDK at each start. */
const sdkErrorSchema = z.object({
  statusCode: z.number().min(400),
  isRetryable: z.boolean(),
  responseHeaders: z.record(z.string(), z.string()).optional(),
});

export function nonsenseError(provider: string, what: string): ProviderError {
  return new ProviderError(
    'provider_nonsense',
    `${provider} ${what} Check its address and kind in Settings.`,
  );
}

/** Anything that a call threw or a stream reported, in words that name the provider. */
export function asProviderError(provider: string, error: unknown): ProviderError {
  // The SDK wraps what our own fetch throws.
  for (let inner = error; inner instanceof Error; inner = inner.cause) {
    if (inner instanceof ProviderError) return inner;
    if (inner instanceof ReparteeError) return new ProviderError(inner.code, inner.message);
  }
  const sentence = quoted(sentenceIn(error) ?? 'no reason given');
  if (
    error instanceof Error &&
    /JSON|Validation|InvalidResponse|Zod|Syntax|EmptyResponse/.test(error.name + error.message)
  ) {
    return nonsenseError(provider, `sent something that is not an answer (${sentence}).`);
  }
  const message = `${provider} failed while answering: ${sentence}`;
  // A stream that began with 200 can still report a failure, to which the SDK gives a status.
  const { data: reported } = sdkErrorSchema.safeParse(error);
  if (reported) {
    const { statusCode, responseHeaders, isRetryable } = reported;
    return errorOfStatus(statusCode, message, new Headers(responseHeaders), isRetryable);
  }
  const isOverloaded = /overloaded|server_error|rate_limit/i.test(JSON.stringify(error) ?? '');
  return new ProviderError('provider_failed', message, isOverloaded);
}
