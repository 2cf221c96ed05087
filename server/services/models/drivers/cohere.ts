import { createCohere } from '@ai-sdk/cohere';
import type { JsonObject } from '@repartee/shared/json';
import type { ChatRequest, CitableDocument } from '@repartee/shared/models/port';
import { z } from 'zod';
import { amending, bearer, type Driver, type Endpoint, messagesIn, readJson } from './driver';

const modelList = z.object({ models: z.array(z.object({ name: z.string() })) });

const cohere = ({ url, key, fetch }: Endpoint) => createCohere({ baseURL: url, apiKey: key, fetch });
const asDocument = ({ id, ...data }: CitableDocument) => ({ id, data });

/** Citations name documents by id, and the SDK sends no ids, nor the plan that went with tool calls. */
function withDocuments(body: JsonObject, request: ChatRequest): object {
  const messages = messagesIn(body).map((sent, index) => {
    const message = request.messages[index];
    if (message?.role === 'assistant' && message.toolCalls?.length && message.content) {
      return { ...sent, tool_plan: message.content };
    }
    if (message?.role !== 'tool' || !message.documents?.length) return sent;
    return {
      ...sent,
      content: message.documents.map((each) => ({ type: 'document', document: asDocument(each) })),
    };
  });
  return { ...body, messages, documents: request.documents?.map(asDocument) };
}

export const cohereDriver: Driver = {
  chat: (endpoint, model, request) =>
    cohere({
      ...endpoint,
      fetch: amending(endpoint.fetch, (body) => withDocuments(body, request)),
    }).languageModel(model),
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
};
