import { z } from 'zod';
import type { JsonObject } from '../../json';
import type { CallOptions, ModelPort } from '../../models/port';
import type { RetryOptions, RetryResult } from '../../models/retries';
import { askForData } from '../../models/structured';
import { contractFaults, type GroundedAnswer, groundedAnswerSchema } from './contract';
import { withFixedRules } from './fixed-rules';
import type { GroundedSettings } from './settings';

const GROUNDED_JSON_SCHEMA = z.toJSONSchema(groundedAnswerSchema, { io: 'input' }) as JsonObject;

export interface GroundedRequest extends RetryOptions {
  /** The text of each passage, in the order of their ids. */
  passages: string[];
  settings: GroundedSettings;
}

/** A visitor is waiting, so fewer than for other structured output. */
const DEFAULT_RETRIES = 3;

/** Asks until the reply keeps the contract. Nothing is streamed, as an attempt may yet be refused. */
export async function askGrounded(
  models: ModelPort,
  request: GroundedRequest,
  { signal }: CallOptions = {},
): Promise<RetryResult<GroundedAnswer | undefined>> {
  const outcome = await askForData(
    models,
    {
      ...request,
      messages: withFixedRules(request.messages),
      retry: { max_retries: DEFAULT_RETRIES, ...request.retry },
      schema: GROUNDED_JSON_SCHEMA,
      check: (value) =>
        contractFaults(groundedAnswerSchema.parse(value), request.passages, request.settings).join('\n') ||
        undefined,
    },
    { signal },
  );
  return { ...outcome, value: groundedAnswerSchema.safeParse(outcome.value).data };
}
