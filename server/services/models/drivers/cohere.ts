import { createCohere } from '@ai-sdk/cohere';
import type { JsonObject } from '@repartee/shared/json';
import type { ChatRequest, CitableDocument } from '@repartee/shared/models/port';
import { z } from 'zod';
import { cohereExtras } from './cohere-extras';
import {
  amending,
  bearer,
  type Driver,
  type Endpoint,
  messagesIn,
  readJson,
  THINKING_TOKENS,
} from './driver';
import { leavingOut, withRemedies } from './remedies';

const modelList = z.object({ models: z.array(z.object({ name: z.string() })) });

const cohere = ({ url, key, fetch }: Endpoint) => createCohere({ baseURL: url, apiKey: key, fetch });
const asDocument = ({ id, ...data }: CitableDocument) => ({ id, data });

const remedies = [leavingOut('thinking', /thinking/)];

/** Citations name documents by id, and the SDK sends no ids. */
function chatBody(body: JsonObject, request: ChatRequest): object {
  const messages = messagesIn(body).map((sent, index) => {
    const message = request.messages[index];
    if (message?.role !== 'tool' || !message.documents?.length) return sent;
    return {
      ...sent,
      content: message.documents.map((each) => ({ type: 'document', document: asDocument(each) })),
    };
  });
  // Several models refuse `tool_choice`, so tools are forbidden by offering none. They refuse `tool_plan` too.
  const tools = request.toolChoice === 'none' ? undefined : body.tools;
  return { ...body, messages, tools, tool_choice: undefined, documents: request.documents?.map(asDocument) };
}

export const cohereDriver = {
  chat: (endpoint, model, request) =>
    cohere({
      ...endpoint,
      fetch: amending(withRemedies(endpoint.fetch, remedies), (body) => chatBody(body, request)),
    }).languageModel(model),
  options: (_endpoint, _model, { reasoningEffort: effort }) =>
    effort && {
      cohere: {
        thinking:
          effort === 'none'
            ? { type: 'disabled' }
            : { type: 'enabled', tokenBudget: THINKING_TOKENS[effort] },
      },
    },
  extras: cohereExtras,
  embedding(endpoint, model, { purpose }) {
    const fetch = amending(endpoint.fetch, (body) => ({ ...body, input_type: `search_${purpose}` }));
    return cohere({ ...endpoint, fetch }).embedding(model);
  },
  reranking: (endpoint, model) => cohere(endpoint).reranking(model),
  async listModels(endpoint, signal) {
    // Models are listed by version 1 only.
    const url = `${endpoint.url.replace(/\/v2$/, '')}/v1/models?page_size=1000`;
    const { models } = await readJson(modelList, endpoint.fetch(url, { headers: bearer(endpoint), signal }));
    return models.map(({ name }) => name);
  },
} satisfies Driver;
