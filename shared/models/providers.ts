export interface ProviderKind {
  label: string;
  /** Where the service itself is; empty for one that the operator runs. */
  url: string;
  needsKey: boolean;
  offers: string;
  /** What an address looks like, where the operator must give it. */
  sample?: string;
}

/** The protocols that an operator can point at an endpoint. Each has its driver in server/services/models/drivers. */
export const providerKinds = {
  openai: {
    label: 'OpenAI',
    url: 'https://api.openai.com/v1',
    needsKey: true,
    offers: 'Chat, images, embeddings, raw completion',
  },
  openai_responses: {
    label: 'OpenAI Responses gateway',
    url: '',
    sample: 'https://gateway.example.com/v1',
    needsKey: true,
    offers: 'Chat, images, embeddings, raw completion',
  },
  compatible: {
    label: 'OpenAI-compatible',
    url: '',
    sample: 'http://localhost:8000/v1',
    needsKey: false,
    offers: 'Chat, images, embeddings, reranking, raw completion',
  },
  anthropic: {
    label: 'Anthropic',
    url: 'https://api.anthropic.com/v1',
    needsKey: true,
    offers: 'Chat, images',
  },
  cohere: {
    label: 'Cohere',
    url: 'https://api.cohere.com/v2',
    needsKey: true,
    offers: 'Chat with its own citations, images, embeddings, reranking',
  },
  ollama: {
    label: 'Ollama',
    url: 'http://127.0.0.1:11434',
    needsKey: false,
    offers: 'Chat, images, embeddings, raw completion',
  },
  gemini: {
    label: 'Google Gemini',
    url: 'https://generativelanguage.googleapis.com/v1beta/openai',
    needsKey: true,
    offers: 'Chat, images, embeddings',
  },
  azure: {
    label: 'Azure OpenAI',
    url: '',
    sample: 'https://your-resource.openai.azure.com/openai/v1',
    needsKey: true,
    offers: 'Chat, images, embeddings, raw completion',
  },
  openrouter: {
    label: 'OpenRouter',
    url: 'https://openrouter.ai/api/v1',
    needsKey: true,
    offers: 'Chat, images, embeddings, reranking, raw completion',
  },
  mistral: {
    label: 'Mistral',
    url: 'https://api.mistral.ai/v1',
    needsKey: true,
    offers: 'Chat, images, embeddings',
  },
  groq: { label: 'Groq', url: 'https://api.groq.com/openai/v1', needsKey: true, offers: 'Chat, images' },
  deepseek: { label: 'DeepSeek', url: 'https://api.deepseek.com/v1', needsKey: true, offers: 'Chat' },
  vllm: {
    label: 'vLLM',
    url: 'http://127.0.0.1:8000/v1',
    needsKey: false,
    offers: 'Chat, images, embeddings, reranking, raw completion',
  },
  lmstudio: {
    label: 'LM Studio',
    url: 'http://127.0.0.1:1234/v1',
    needsKey: false,
    offers: 'Chat, images, embeddings, raw completion',
  },
  tavily: { label: 'Tavily', url: 'https://api.tavily.com', needsKey: true, offers: 'Web search' },
} satisfies Record<string, ProviderKind>;

export type ProviderKindName = keyof typeof providerKinds;

export const providerKindNames = Object.keys(providerKinds) as [ProviderKindName, ...ProviderKindName[]];
