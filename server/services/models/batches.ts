import { estimateTokens } from '@repartee/shared/models/tokens';
import { ProviderError } from './provider-error';

export interface BatchLimits {
  texts: number;
  tokens?: number;
}

function isTooLarge(error: unknown): boolean {
  if (!(error instanceof ProviderError)) return false;
  const { status, message } = error;
  return status === 413 || status === 422 || (status === 400 && /batch|too many|at most/i.test(message));
}

function batchAt(texts: readonly string[], first: number, limits: BatchLimits): string[] {
  const batch = texts.slice(first, first + limits.texts);
  let room = limits.tokens ?? Number.POSITIVE_INFINITY;
  const over = batch.findIndex((text) => {
    room -= estimateTokens(text);
    return room < 0;
  });
  return over < 0 ? batch : batch.slice(0, Math.max(over, 1));
}

/** Sends texts in order, and halves the batches for a server that takes fewer. `first` is a batch's offset. */
export async function inBatches<Result>(
  texts: readonly string[],
  limits: BatchLimits,
  send: (batch: string[], first: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let [first, most] = [0, limits.texts]; first < texts.length; ) {
    const batch = batchAt(texts, first, { ...limits, texts: most });
    try {
      results.push(await send(batch, first));
      first += batch.length;
    } catch (error) {
      if (batch.length === 1 || !isTooLarge(error)) throw error;
      most = Math.ceil(batch.length / 2);
    }
  }
  return results;
}
