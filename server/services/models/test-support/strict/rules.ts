import { partsOf, SIGNATURE, THOUGHT } from './protocols';

// What each service refuses, and where that is written. A rule gives the refusal, or nothing.

export type Rule = (body) => string | false | undefined;

const askers = (body) => body.messages.filter(({ tool_calls }) => tool_calls);
const toolSchemas = (body) => body.tools?.map((tool) => (tool.function ?? tool).parameters) ?? [];
const inMessages = (body, field: string) => body.messages.some((message) => field in message);
const lacksItems = (schema) =>
  typeof schema === 'object' &&
  schema !== null &&
  ((schema.type === 'array' && !schema.items) || Object.values(schema).some(lacksItems));

/** OpenAI's own errors, as quoted in reports against MCP clients. */
const wholeSchemas: Rule = (body) =>
  (toolSchemas(body).some(({ properties }) => !properties) &&
    'Invalid schema for function: object schema missing properties.') ||
  (toolSchemas(body).some(lacksItems) && 'Invalid schema for function: array schema missing items.');

/** platform.openai.com/docs/guides/function-calling */
const answeredCalls: Rule = (body) =>
  askers(body)
    .flatMap(({ tool_calls }) => tool_calls)
    .some(({ id }) => !body.messages.some(({ tool_call_id }) => tool_call_id === id)) &&
  "An assistant message with 'tool_calls' must be followed by tool messages responding to each 'tool_call_id'.";

/** The reference of chat completions, under `max_tokens` and `temperature`. Azure serves the same models. */
const reasoningModel: Rule = (body) =>
  ('max_tokens' in body &&
    "Unsupported parameter: 'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead.") ||
  ((body.temperature ?? 1) !== 1 &&
    `Unsupported value: 'temperature' does not support ${body.temperature} with this model.`);

/** github.com/BerriAI/litellm/pull/34569 */
const toolsWithoutReasoning: Rule = (body) =>
  body.tools &&
  body.reasoning_effort !== 'none' &&
  "Function tools with reasoning_effort are not supported for this model in /v1/chat/completions. To use function tools, use /v1/responses or set reasoning_effort to 'none'.";

export const chatRules: Rule[] = [wholeSchemas, answeredCalls];
export const openaiRules: Rule[] = [...chatRules, reasoningModel, toolsWithoutReasoning];

export const responsesRules: Rule[] = [
  wholeSchemas,
  // platform.openai.com/docs/guides/reasoning: with nothing stored, reasoning goes back encrypted.
  (body) =>
    body.input.some(
      ({ type, encrypted_content }) =>
        type === 'item_reference' || (type === 'reasoning' && !encrypted_content),
    ) && 'Item not found. Items are not persisted when `store` is set to false.',
];

export const geminiRules: Rule[] = [
  ...chatRules,
  // ai.google.dev/gemini-api/docs/thought-signatures
  (body) =>
    askers(body).some(
      ({ tool_calls: [first] }) =>
        ![SIGNATURE, 'skip_thought_signature_validator'].includes(
          first.extra_content?.google?.thought_signature,
        ),
    ) && 'Function call is missing a thought_signature in functionCall parts.',
];

export const deepseekRules: Rule[] = [
  ...chatRules,
  // api-docs.deepseek.com/guides/thinking_mode#tool-calls
  (body) =>
    body.thinking?.type !== 'disabled' &&
    askers(body).some((message) => !('reasoning_content' in message)) &&
    'The `reasoning_content` in the thinking mode must be passed back to the API.',
];

export const openrouterRules: Rule[] = [
  ...chatRules,
  // openrouter.ai/docs/use-cases/reasoning-tokens: the blocks go back as they were made.
  (body) =>
    askers(body).some(
      ({ reasoning_details: [first] = [] }) => first?.text !== THOUGHT || first.signature !== SIGNATURE,
    ) && 'Provider returned error: invalid signature.',
];

export const mistralRules: Rule[] = [
  ...chatRules,
  // github.com/dnakov/anon-kode/issues/53, Gitlawb/openclaude/issues/739 and BerriAI/litellm/issues/30835
  (body) => {
    const extra = ['stream_options', 'store', 'max_completion_tokens', 'reasoning_content'].find(
      (field) => field in body || inMessages(body, field),
    );
    return extra && `extra_forbidden: body.${extra}: Extra inputs are not permitted`;
  },
];

export const groqRules: Rule[] = [
  ...chatRules,
  // github.com/NousResearch/hermes-agent/issues/11089
  (body) => inMessages(body, 'reasoning_content') && "property 'reasoning_content' is unsupported",
];

export const anthropicRules: Rule[] = [
  // docs.claude.com/en/docs/build-with-claude/extended-thinking, under tool use.
  (body) =>
    ['enabled', 'adaptive'].includes(body.thinking?.type) &&
    body.messages.some(
      ({ content }) =>
        content.some(({ type }) => type === 'tool_use') &&
        (content[0].thinking !== THOUGHT || content[0].signature !== SIGNATURE),
    ) &&
    'When `thinking` is enabled, a final `assistant` message must start with a thinking block.',
  // These three are in getModelCapabilities, in the source of @ai-sdk/anthropic, for claude-sonnet-5-5.
  (body) =>
    ['enabled', 'disabled'].includes(body.thinking?.type) &&
    `thinking.type.${body.thinking.type} is not supported.`,
  (body) =>
    ['tool', 'any'].includes(body.tool_choice?.type) && 'tool_choice is not supported for this model.',
  (body) => 'temperature' in body && '`temperature` is deprecated for this model.',
  // docs.claude.com/en/api/messages: a text block has at least one character.
  (body) => partsOf(body, 'text').some(({ text }) => !text) && 'text content blocks must be non-empty',
];

// Cohere's own errors for command-a-plus-05-2026, as quoted in the source of its clients.
export const cohereRules: Rule[] = [
  (body) => 'tool_choice' in body && 'tool_choice is not supported for this model',
  (body) => inMessages(body, 'tool_plan') && '`tool plan` cannot be used with this model.',
  (body) =>
    askers(body).some(({ content }) => content) &&
    "messages with non-empty 'tool_calls' cannot contain content items of type 'text'",
];

export const ollamaRules: Rule[] = [
  // ollama/ollama, server/routes.go: only some models take a level.
  (body) => typeof body.think === 'string' && `think value "${body.think}" is not supported for this model`,
];
