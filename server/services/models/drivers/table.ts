import type { StructuredMode } from '@repartee/shared/models/port';
import type { ProviderKindName } from '@repartee/shared/models/providers';
import type { Driver } from './driver';

interface DriverEntry {
  /** Each SDK is large, so it loads at its first call. */
  load(): Promise<Driver>;
  structured: StructuredMode;
  nativeCitations?: true;
}

export const drivers: Record<ProviderKindName, DriverEntry> = {
  openai: { load: async () => (await import('./openai')).openaiDriver, structured: 'native' },
  openai_responses: { load: async () => (await import('./openai')).responsesDriver, structured: 'native' },
  // Nothing is known of the server behind it, and every model can follow an outline.
  compatible: { load: async () => (await import('./openai')).compatibleDriver, structured: 'outline' },
  anthropic: { load: async () => (await import('./anthropic')).anthropicDriver, structured: 'tool' },
  cohere: {
    load: async () => (await import('./cohere')).cohereDriver,
    structured: 'tool',
    nativeCitations: true,
  },
  ollama: { load: async () => (await import('./ollama')).ollamaDriver, structured: 'outline' },
  tavily: { load: async () => (await import('./tavily')).tavilyDriver, structured: 'outline' },
};
