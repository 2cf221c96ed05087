import type { Pair } from '@repartee/shared/matching/decision';
import { queryOptions } from '@tanstack/react-query';
import { unwrap } from '../../browser/response';
import { api, type MatchRun } from '../../kit/api/client';
import { queryClient } from '../../kit/api/query';
import { botParam, getBotId } from '../../kit/bot/store';
import { toastError } from '../../kit/ui/toast';

export const matches = api.matching.bots[':bot'].matches;

export type ReviewDecision = 'duplicate' | 'not_duplicate' | null;

export const matchesKey = (): string[] => ['matches', getBotId()];

export function runQuery(id: string): ReturnType<typeof queryOptions<MatchRun, Error, MatchRun, string[]>> {
  return queryOptions({
    queryKey: [...matchesKey(), id],
    queryFn: async (): Promise<MatchRun> =>
      (await unwrap(matches[':id'].$get({ param: { ...botParam(), id } }))).run,
  });
}

export function titleOf({ a, b }: Pick<MatchRun, 'a' | 'b'>): string {
  return b ? `${a} and ${b}` : `Within ${a}`;
}

export const pairKey = ({ a, b }: Pair): string => `${a}-${b}`;

let lastSave: Promise<unknown> = Promise.resolve();

/** Shows a decision at once and saves it in turn, so that the keys never wait for the server. */
export function decide({ id, created }: MatchRun, pair: Pair, judgement: ReviewDecision): void {
  const { queryKey } = runQuery(id);
  const show = (next: Pair) =>
    queryClient.setQueryData<MatchRun>(queryKey, (run) => {
      const pairs = run?.matching.pairs.map((each) => (each.a === pair.a && each.b === pair.b ? next : each));
      return run && pairs && { ...run, matching: { ...run.matching, pairs } };
    });
  if (judgement) show({ ...pair, judgement, confidence: 'high', by: 'person' });
  const request = { param: { ...botParam(), id }, json: { created, a: pair.a, b: pair.b, judgement } };
  lastSave = lastSave
    .then(async () => show((await unwrap(matches[':id'].decision.$put(request))).pair))
    .catch((error) => {
      show(pair);
      toastError(error);
    });
}
