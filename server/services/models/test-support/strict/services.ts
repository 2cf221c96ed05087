import { sendJson } from '../../../../base/outbound/test-support/mock-server';
import { mockServer } from '../../../../base/outbound/test-support/mocks';
import {
  type Asked,
  anthropicProtocol,
  chatProtocol,
  cohereProtocol,
  ollamaProtocol,
  responsesProtocol,
  type Said,
  SIGNATURE,
  THOUGHT,
} from './protocols';
import {
  anthropicRules,
  chatRules,
  cohereRules,
  deepseekRules,
  geminiRules,
  groqRules,
  mistralRules,
  ollamaRules,
  openaiRules,
  openrouterRules,
  responsesRules,
} from './rules';

const thinkingAs = (field: string) => chatProtocol({ thinks: [{ [field]: THOUGHT }] });
const detail = (more: object) => ({ reasoning_details: [{ type: 'reasoning.text', index: 0, ...more }] });

/**
 * A mock for each kind of provider. `embeds` is the most texts that it takes at once, and `echoes` is what it must
 * get back with each tool call.
 */
export const services = {
  openai: { protocol: chatProtocol(), rules: openaiRules, embeds: 2048 },
  openai_responses: {
    protocol: responsesProtocol,
    rules: responsesRules,
    embeds: 2048,
    echoes: SIGNATURE,
    model: 'gpt-5.6',
  },
  // Hugging Face's text-embeddings-inference takes 32 texts, by its --max-client-batch-size.
  compatible: { protocol: thinkingAs('reasoning_content'), rules: chatRules, embeds: 32, echoes: THOUGHT },
  anthropic: {
    protocol: anthropicProtocol,
    rules: anthropicRules,
    echoes: SIGNATURE,
    model: 'claude-sonnet-5-5',
  },
  cohere: { protocol: cohereProtocol, rules: cohereRules, embeds: 96 },
  ollama: { protocol: ollamaProtocol, rules: ollamaRules, embeds: 2048, echoes: THOUGHT },
  // Its calls have no index, and end with "stop": github.com/noho/dayu-agent/issues/45
  gemini: {
    protocol: chatProtocol({
      signs: { index: undefined, extra_content: { google: { thought_signature: SIGNATURE } } },
      afterCall: 'stop',
    }),
    rules: geminiRules,
    embeds: 100,
    echoes: SIGNATURE,
  },
  azure: { protocol: chatProtocol(), rules: openaiRules, embeds: 2048 },
  openrouter: {
    protocol: chatProtocol({
      thinks: [
        detail({ text: THOUGHT.slice(0, 3) }),
        detail({ text: THOUGHT.slice(3) }),
        detail({ signature: SIGNATURE }),
      ],
    }),
    rules: openrouterRules,
    embeds: 2048,
    echoes: SIGNATURE,
  },
  mistral: { protocol: chatProtocol(), rules: mistralRules, embeds: 128, status: 422 },
  groq: { protocol: thinkingAs('reasoning'), rules: groqRules, echoes: THOUGHT },
  deepseek: { protocol: thinkingAs('reasoning_content'), rules: deepseekRules, echoes: THOUGHT },
  // It ignores `reasoning_content`: github.com/vllm-project/vllm/issues/38488
  vllm: {
    protocol: thinkingAs('reasoning'),
    rules: chatRules,
    embeds: 2048,
    echoes: `"reasoning":"${THOUGHT}"`,
  },
  lmstudio: { protocol: thinkingAs('reasoning_content'), rules: chatRules, embeds: 2048, echoes: THOUGHT },
};

/** A text's vector starts with its length. */
function embeddings(path: string, texts: string[]) {
  const vectors = texts.map((text) => [text.length, 1]);
  if (path.endsWith('/api/embed'))
    return { model: 'm', embeddings: vectors, total_duration: 1, load_duration: 1, prompt_eval_count: 1 };
  if (path.endsWith('/embed'))
    return { embeddings: { float: vectors }, meta: { billed_units: { input_tokens: 1 } } };
  return { data: vectors.map((embedding, index) => ({ index, embedding })), usage: { total_tokens: 1 } };
}

/** Serves as one kind of provider for the running test. `accepted` holds the chat requests that broke no rule. */
export async function strictService(
  kind: string,
  answer: (asked: Asked) => Said = () => ({ text: 'Hello there.' }),
) {
  const { protocol, rules, embeds = 0, status = 400, model = 'm-1' } = services[kind];
  const [accepted, refusals] = [[], []];
  const mock = await mockServer(({ path, json }, response) => {
    const refuse = (message: string, code: number) => {
      refusals.push(message);
      const error = { error: { message } };
      sendJson(response, kind === 'gemini' ? [error] : error, code);
    };
    if (/\/(models|tags)\b/.test(path)) {
      const names = [model, 'text-embed'];
      return sendJson(response, {
        data: names.map((id) => ({ id })),
        models: names.map((name) => ({ name })),
      });
    }
    if (embeds > 0 && /\/embed(dings)?$/.test(path)) {
      const texts = json.input ?? json.texts;
      return texts.length > embeds
        ? refuse(`batch size ${texts.length} > maximum allowed batch size ${embeds}`, 413)
        : sendJson(response, embeddings(path, texts));
    }
    if (!path.endsWith(protocol.path)) return refuse('Not found', 404);
    const refusal = rules.map((rule) => rule(json)).find(Boolean);
    if (refusal) return refuse(refusal, status);
    accepted.push(json);
    const asked = protocol.read(json);
    response
      .writeHead(200, { 'content-type': 'text/event-stream' })
      .end(protocol.write(answer(asked), asked));
  });
  return { ...mock, url: `${mock.url}/v1`, model, accepted, refusals };
}

/** Answers the checks of a trial as a capable model would. */
export function capableModel({ text, tools, results }: Asked): Said {
  const person = '{"name": "Ada", "age": 36}';
  if (tools.includes('give_result')) return { call: { name: 'give_result', arguments: person } };
  if (text.includes('Ada')) return { text: person };
  if (results.length > 0) return { text: `It is ${results[0]}.` };
  return tools[0] ? { call: { name: tools[0], arguments: '{"locker": 12}' } } : { text: 'One two three.' };
}
