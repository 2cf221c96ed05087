import { startMockProvider } from '../../server/services/models/test-support/mock-provider';
import { test as base, expect } from '../harness/test';

type MockProvider = Awaited<ReturnType<typeof startMockProvider>>;

/** For bot.yaml, once `provider` is set up. */
export const MOCK_MODELS = `models:
  default: { provider: mock, model: mock-large, price: { input: 2, output: 8 } }
  small: { provider: mock, model: mock-small }
`;

export const test = base.extend<{ mockProvider: MockProvider; provider: MockProvider }>({
  /** Running, but unknown to the studio. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  mockProvider: async ({}, use) => {
    const mock = await startMockProvider();
    await use(mock);
    await mock.close();
  },

  /** The same, set up as the provider `mock`. */
  provider: async ({ mockProvider, folder }, use) => {
    const providers = { mock: { kind: 'compatible', url: mockProvider.url } };
    folder.write({ '.repartee/operator.json': JSON.stringify({ providers }) });
    await use(mockProvider);
  },
});

export { expect };
