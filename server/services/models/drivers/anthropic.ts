import { createAnthropic } from '@ai-sdk/anthropic';
import { z } from 'zod';
import { type Driver, readJson } from './driver';

const modelList = z.object({ data: z.array(z.object({ id: z.string() })) });

/** Anthropic's own tools take the address without its version. */
const versioned = (url: string) => (url.endsWith('/v1') ? url : `${url}/v1`);

export const anthropicDriver: Driver = {
  chat: ({ url, key, fetch }, model) =>
    createAnthropic({ baseURL: versioned(url), apiKey: key, fetch }).messages(model),
  async listModels({ url, key, fetch }, signal) {
    const headers = { 'x-api-key': key, 'anthropic-version': '2023-06-01' };
    const { data } = await readJson(
      modelList,
      fetch(`${versioned(url)}/models?limit=1000`, { headers, signal }),
    );
    return data.map(({ id }) => id);
  },
};
