import { onTestFinished } from 'vitest';
import { type Handler, startMockServer } from './mock-server';

/** A mock server that lasts as long as the running test. */
export async function mockServer(handle: Handler) {
  const mock = await startMockServer(handle);
  onTestFinished(mock.close);
  return mock;
}
