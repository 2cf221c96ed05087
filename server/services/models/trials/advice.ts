import type { ErrorCode } from '@repartee/shared/error-codes';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import type { Diagnosis } from '@repartee/shared/models/trials';

/** For a refusal, by what it says. The first that fits wins. */
const BY_WORDS: [RegExp, string][] = [
  [/enable-auto-tool-choice/, 'Start vLLM with --enable-auto-tool-choice and a --tool-call-parser.'],
  [/--jinja/, "Start llama.cpp's server with --jinja."],
  [
    /\/v1\/responses/,
    'This model takes tools only through Responses. Set its kind to OpenAI Responses gateway.',
  ],
  [
    /(support|use).{0,30}(tools|tool use|function)|tool.{0,30}not supported/i,
    'Agents need a model that can call tools. Choose another for them.',
  ],
  [
    /model.{0,80}(not found|not exist|retired|deprecated|decommissioned)|deployment/i,
    "Check the model's name against the provider's list, and the provider's address.",
  ],
  [
    /answered 404/,
    "Check the provider's address, which often ends in /v1, and the model's name. If both are right, the server does not offer this.",
  ],
  [/credit|billing|balance|answered 402/i, "Check the account's credit with the provider."],
];

const BY_CODE: Partial<Record<ErrorCode, string>> = {
  unreachable: "Check the provider's address, and that it is running.",
  timeout: "Raise the model's timeout, or lower its reasoning_effort. A local model may still be loading.",
  rate_limited: "Wait a minute, and check the account's limits and credit with the provider.",
  provider_down: "The trouble is on the provider's side. Try again later, and give the model a fallback.",
};

export function failedCheck(check: string, error: unknown): Diagnosis {
  const message = messageOf(error);
  const code = error instanceof ReparteeError ? error.code : undefined;
  const advice = (code && BY_CODE[code]) ?? BY_WORDS.find(([words]) => words.test(message))?.[1];
  return { check, status: 'failed', message, advice };
}
