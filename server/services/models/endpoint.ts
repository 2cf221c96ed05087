import type { Outbound } from '../../base/outbound/client';
import type { Provider } from '../../core/workspace/settings/config';
import type { Operator } from '../../core/workspace/settings/operator';
import { redactData, redactError } from '../../core/workspace/settings/redact';
import type { Endpoint } from './drivers/driver';
import { drivers } from './drivers/table';
import { persist } from './persist';
import { errorOfResponse } from './provider-error';

export function endpointOf(outbound: Outbound, name: string, { url, key = '' }: Provider): Endpoint {
  const fetch = outbound.fetchFor(url);
  return {
    url: url.replace(/\/+$/, ''),
    key,
    async fetch(target, init) {
      const response = await fetch(target, { ...init, isPlain: true });
      if (!response.ok) throw await errorOfResponse(name, response);
      return response;
    },
  };
}

/** Tries a provider, saved or not, by asking for its models. */
export async function listModels(
  operator: Operator,
  name: string,
  provider: Provider,
  signal?: AbortSignal,
): Promise<string[]> {
  const config = { ...operator.config(), providers: { [name]: provider } };
  try {
    const driver = await drivers[provider.kind].load();
    const endpoint = endpointOf(operator.outbound, name, provider);
    const models = await persist({ provider: name, timeout: 15, retries: 0, signal }, (inner) =>
      driver.listModels(endpoint, inner),
    );
    return redactData(config, models.sort());
  } catch (error) {
    throw redactError(config, error, 'provider_failed');
  }
}
