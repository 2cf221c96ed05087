import { isRecord, type JsonObject } from '@repartee/shared/json';
import type { ChatRequest, Sampling } from '@repartee/shared/models/port';
import { createOllama } from 'ollama-ai-provider-v2';
import { z } from 'zod';
import type { Fetch } from '../../../base/outbound/client';
import { amending, bearer, type Driver, type Endpoint, messagesIn, readJson, type Sized } from './driver';
import { leavingOut, type Remedy, withRemedies } from './remedies';

const modelList = z.object({ models: z.array(z.object({ name: z.string() })) });

const apiOf = (url: string) => `${url.replace(/\/(api|v1)$/, '')}/api`;
const ollama = (endpoint: Endpoint, fetch: Fetch) =>
  createOllama({ baseURL: apiOf(endpoint.url), headers: bearer(endpoint), fetch });

/** Ollama reads these under `options` only; the SDK puts them at the top, where they do nothing. */
const optionsOf = ({ temperature, maxTokens, stop, window }: Sized<Sampling>) => ({
  num_ctx: window,
  temperature,
  num_predict: maxTokens,
  stop,
});

/** Some models take a level, some only yes or no, and some cannot think. */
const remedies: Remedy[] = [
  { refusal: /think value/, amend: (body) => ({ ...body, think: Boolean(body.think) }) },
  leavingOut('think', /does not support thinking/),
];

function chatBody(body: JsonObject, request: Sized<ChatRequest>): object {
  const messages = messagesIn(body).map((sent, index) => {
    const message = request.messages[index];
    return {
      ...sent,
      ...(message?.role === 'assistant' && message.thinking?.fields),
      content: message?.content,
      tool_name: message?.role === 'tool' ? message.name : undefined,
    };
  });
  // There is no tool_choice, so the only way to forbid tools is to offer none.
  const tools = request.toolChoice === 'none' ? undefined : body.tools;
  return {
    model: body.model,
    messages,
    tools,
    format: body.format,
    think: request.reasoningEffort === 'none' ? false : request.reasoningEffort,
    options: optionsOf(request),
    stream: true,
  };
}

/** The SDK skips a line that it cannot read, and so the `{"error": …}` that ends a failed stream. */
function readingLines(fetch: Fetch, read: (line: JsonObject) => object = (line) => line): Fetch {
  return async (url, init) => {
    const response = await fetch(url, init);
    let rest = '';
    const pass = (lines: string[], controller: TransformStreamDefaultController<string>) => {
      for (const line of lines.filter((each) => each.trim())) {
        const value: JsonObject = JSON.parse(line);
        if (value.error) throw new Error(String(value.error));
        if (typeof value.done !== 'boolean') throw new SyntaxError('a line that is not from Ollama');
        controller.enqueue(`${JSON.stringify(read(value))}\n`);
      }
    };
    const checker = new TransformStream<string, string>({
      transform(chunk, controller) {
        const lines = (rest + chunk).split('\n');
        rest = lines.pop() ?? '';
        pass(lines, controller);
      },
      flush: (controller) => pass([rest], controller),
    });
    const body = response.body
      ?.pipeThrough(new TextDecoderStream())
      .pipeThrough(checker)
      .pipeThrough(new TextEncoderStream());
    return new Response(body, response);
  };
}

export const ollamaDriver: Driver = {
  chat: (endpoint, model, request) =>
    ollama(
      endpoint,
      readingLines(amending(withRemedies(endpoint.fetch, remedies), (body) => chatBody(body, request))),
    ).chat(model),
  extras({ reasoning, chunks }) {
    const last = chunks.at(-1);
    return {
      ...(reasoning && { thinking: { fields: { thinking: reasoning } } }),
      // The SDK forgets the reason once there has been a tool call.
      ...(isRecord(last) && last.done_reason === 'length' && { finish: 'length' }),
    };
  },
  // The SDK's completion model wants a `context` that raw mode never sends, so its chat model reads the stream.
  completion(endpoint, model, request) {
    const body = { model, prompt: request.prompt, raw: true, options: optionsOf(request), stream: true };
    const generate: Fetch = (_url, init) =>
      endpoint.fetch(`${apiOf(endpoint.url)}/generate`, { ...init, body: JSON.stringify(body) });
    const asChat = (line: JsonObject) => ({
      ...line,
      message: { role: 'assistant', content: line.response },
    });
    return ollama(endpoint, readingLines(generate, asChat)).chat(model);
  },
  embedding: (endpoint, model) => ollama(endpoint, endpoint.fetch).embedding(model),
  async listModels(endpoint, signal) {
    const { models } = await readJson(
      modelList,
      endpoint.fetch(`${apiOf(endpoint.url)}/tags`, { headers: bearer(endpoint), signal }),
    );
    return models.map(({ name }) => name);
  },
};
