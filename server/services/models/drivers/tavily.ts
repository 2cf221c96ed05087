import type { WebResult, WebSearchRequest } from '@repartee/shared/models/tool-ports';
import { z } from 'zod';
import { bearer, type Driver, type Endpoint, readJson } from './driver';

const MAX_QUERY_LENGTH = 400;
const found = z.object({
  results: z.array(z.object({ title: z.string(), url: z.string(), content: z.string(), score: z.number() })),
});

export async function searchTavily(
  endpoint: Endpoint,
  request: WebSearchRequest,
  signal: AbortSignal,
): Promise<WebResult[]> {
  const body = JSON.stringify({
    query: [...request.query].slice(0, MAX_QUERY_LENGTH).join(''),
    max_results: request.maxResults ?? 5,
    include_domains: request.domains,
  });
  const headers = { ...bearer(endpoint), 'content-type': 'application/json' };
  const { results } = await readJson(
    found,
    endpoint.fetch(`${endpoint.url}/search`, { method: 'POST', headers, body, signal }),
  );
  // Results become links in a visitor's chat.
  return results
    .filter(({ url }) => /^https?:\/\//i.test(url))
    .map(({ content, ...rest }) => ({ ...rest, text: content }));
}

export const tavilyDriver: Driver = {
  async listModels(endpoint, signal) {
    await searchTavily(endpoint, { query: 'chatbot', maxResults: 1 }, signal);
    return [];
  },
};
