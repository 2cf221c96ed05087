import { ReparteeError } from '@repartee/shared/errors';
import type { WebSearchPort } from '@repartee/shared/models/tool-ports';
import type { Operator } from '../../core/workspace/settings/operator';
import { redactError } from '../../core/workspace/settings/redact';
import { endpointOf } from './endpoint';
import { persist } from './persist';

export function createWebSearch(operator: Operator): WebSearchPort {
  return async (request, options) => {
    const config = operator.config();
    const [name, provider] = Object.entries(config.providers).find(([, { kind }]) => kind === 'tavily') ?? [];
    if (!name || !provider) {
      throw new ReparteeError(
        'no_web_search',
        'Web search needs Tavily. Add it in Settings, under Providers.',
      );
    }
    const { searchTavily } = await import('./drivers/tavily');
    const endpoint = endpointOf(operator.outbound, name, provider);
    const persistence = { provider: name, timeout: 30, signal: options?.signal };
    return persist(persistence, (signal) => searchTavily(endpoint, request, signal)).catch((error) => {
      throw redactError(config, error, 'provider_failed');
    });
  };
}
