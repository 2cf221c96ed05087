import type { StructuredMode } from '@repartee/shared/models/port';
import type { ProviderKindName } from '@repartee/shared/models/providers';
import type { presetDrivers } from './compatible';
import type { Driver } from './driver';

interface DriverEntry {
  /** Each SDK is large, so it loads at its first call. */
  load(): Promise<Driver>;
  structured: StructuredMode;
  nativeCitations?: true;
  /** It must be told how many tokens to hold. */
  needsWindow?: true;
}

const preset = (name: keyof typeof presetDrivers, structured: StructuredMode = 'outline'): DriverEntry => ({
  load: async () => (await import('./compatible')).presetDrivers[name],
  structured,
});

export const drivers: Record<ProviderKindName, DriverEntry> = {
  openai: { load: async () => (await import('./openai')).openaiDriver, structured: 'native' },
  openai_responses: { load: async () => (await import('./openai')).responsesDriver, structured: 'native' },
  // Nothing is known of the server behind it, and every model can follow an outline.
  compatible: { load: async () => (await import('./compatible')).compatibleDriver, structured: 'outline' },
  anthropic: { load: async () => (await import('./anthropic')).anthropicDriver, structured: 'tool' },
  cohere: {
    load: async () => (await import('./cohere')).cohereDriver,
    structured: 'tool',
    nativeCitations: true,
  },
  ollama: {
    load: async () => (await import('./ollama')).ollamaDriver,
    structured: 'outline',
    needsWindow: true,
  },
  gemini: preset('gemini'),
  azure: preset('azure', 'native'),
  openrouter: preset('openrouter'),
  mistral: preset('mistral'),
  groq: preset('groq'),
  deepseek: preset('deepseek'),
  vllm: preset('vllm'),
  lmstudio: preset('lmstudio'),
  tavily: { load: async () => (await import('./tavily')).tavilyDriver, structured: 'outline' },
};
