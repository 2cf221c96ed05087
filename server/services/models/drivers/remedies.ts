import type { JsonObject } from '@repartee/shared/json';
import type { Fetch } from '../../../base/outbound/client';
import { ProviderError } from '../provider-error';

/** A change to a request, for when a provider refuses it in these words. */
export interface Remedy {
  refusal: RegExp;
  amend(body: JsonObject): object;
}

export const leavingOut = (field: string, refusal: RegExp): Remedy => ({
  refusal,
  amend: (body) => ({ ...body, [field]: undefined }),
});

/**
 * Sends a refused request again with the remedy that fits, each at most once. What a model takes cannot be told from
 * its name, least of all behind a gateway, and a refusal is quick and free.
 */
export function withRemedies(fetch: Fetch, remedies: readonly Remedy[]): Fetch {
  return async (url, init) => {
    try {
      return await fetch(url, init);
    } catch (error) {
      if (!(error instanceof ProviderError) || error.code !== 'provider_refused') throw error;
      for (const remedy of remedies.filter(({ refusal }) => refusal.test(error.message))) {
        const body = JSON.stringify(remedy.amend(JSON.parse(String(init?.body))));
        const others = remedies.filter((other) => other !== remedy);
        if (body !== init?.body) return withRemedies(fetch, others)(url, { ...init, body });
      }
      throw error;
    }
  };
}
