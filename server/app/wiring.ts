import { retentionHooksSlot } from '../base/database/retention-hook';
import { runJobSlot } from '../core/jobs/slot';
import { ownFileReadersSlot } from '../services/models/own-images';
import { commitListenersSlot, earlySenderSlot, inputHandlersSlot } from '../serving/queue/slots';

/** Hands this folder's lists down to the floors that run them. Call it once, before any workspace is used. */
export function wireFeatures(): void {
  runJobSlot.fill(async () => (await import('./jobs')).runJob);
  inputHandlersSlot.fill(async () => (await import('./input-handlers')).inputHandlers);
  commitListenersSlot.fill(async () => (await import('./commit-listeners')).commitListeners);
  earlySenderSlot.fill(async () => (await import('../serving/channels/enqueue')).enqueueEarly);
  ownFileReadersSlot.fill(async () => (await import('./own-files')).ownFileReaders);
  retentionHooksSlot.fill(async () => (await import('./retention-hooks')).retentionHooks);
}
