import { cachedBy } from '@repartee/shared/cache';
import type { ErrorCode } from '@repartee/shared/error-codes';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { type OperatorConfig, SHORTEST_IN_PROSE } from './config';

const HIDDEN = '[secret]';
const SHORTEST_IN_ERRORS = 4;

/** Every key, also as a URL or JSON would spell it, longest first. */
const spellingsOf = cachedBy(({ providers, secrets, mcp_servers }: OperatorConfig): string[] => {
  const values = [
    ...Object.values(providers).map(({ key }) => key),
    ...Object.values(secrets).map(({ value }) => value),
    ...Object.values(mcp_servers).flatMap((server) =>
      'url' in server
        ? server.key
        : Object.entries(server.env).flatMap(([name, value]) =>
            /key|token|secret|pass|url|auth/i.test(name) ? value : [],
          ),
    ),
  ].filter((value) => value !== undefined);
  const spellings = values.flatMap((value) => {
    const inJson = JSON.stringify(value).slice(1, -1);
    return [value, encodeURIComponent(value), inJson, inJson.replaceAll('/', '\\/')];
  });
  return [...new Set(spellings)].sort((a, b) => b.length - a.length);
});

export function redact(config: OperatorConfig, text: string, shortest = SHORTEST_IN_PROSE): string {
  const spellings = spellingsOf(config).filter(({ length }) => length >= shortest);
  return spellings.reduce((rest, spelling) => rest.replaceAll(spelling, HIDDEN), text);
}

/** A copy of plain data with every text in it redacted. */
export function redactData<Data>(config: OperatorConfig, data: Data): Data {
  const hide = (_key: string, value: unknown) => (typeof value === 'string' ? redact(config, value) : value);
  return JSON.parse(JSON.stringify(data), hide);
}

export function redactMessage(config: OperatorConfig, message: string): string {
  return redact(config, message, SHORTEST_IN_ERRORS);
}

/** Services quote the key that they turn down. The cause is dropped too, as it holds the request. */
export function redactError(config: OperatorConfig, error: unknown, code: ErrorCode): ReparteeError {
  return new ReparteeError(
    error instanceof ReparteeError ? error.code : code,
    redactMessage(config, messageOf(error)),
  );
}
