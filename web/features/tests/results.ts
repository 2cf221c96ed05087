import type { BotFiles } from '@repartee/shared/bot/files';
import { messageOf } from '@repartee/shared/errors';
import type { SuiteReport } from '@repartee/shared/testing/suite';
import { useEffect, useRef } from 'react';
import { create } from 'zustand';
import { api } from '../../kit/api/client';
import { saveStatus } from '../../kit/bot/session';
import { useBotSlice, useSession, useStudioEvent } from '../../kit/bot/store';
import { testRunResult } from './request';

const DELAY_MS = 400;

interface Results {
  report?: SuiteReport;
  /** The files that the last run, good or failed, was of. */
  files?: BotFiles;
  /** Why the tests could not be run. */
  failure?: string;
  /** Goes up to ask for a run when no file has changed. */
  round: number;
  finishedRound?: number;
}

export const useResults = create<Results>(() => ({ round: 0 }));

export function runTestsAgain(): void {
  useResults.setState(({ round }) => ({ round: round + 1 }));
}

/** Compares the files apart from the layout, as moving a card changes no result. */
export function behaveAlike(a: BotFiles, b: BotFiles | undefined): boolean {
  if (a === b || !b) return a === b;
  return [...a.keys(), ...b.keys()].every((path) => path === 'layout.json' || a.get(path) === b.get(path));
}

/** Whether the results are about to be replaced. */
export function useIsRunning(): boolean {
  const { files, round, finishedRound } = useResults();
  return useSession((state) => !behaveAlike(state.files, files)) || round !== finishedRound;
}

/** Runs the open bot's tests after every saved edit, for as long as the calling component is shown. */
export function useTestRuns(): void {
  const round = useResults((results) => results.round);
  const isSaved = useSession((state) => saveStatus(state) === 'saved');
  const current = useBotSlice((bot) => bot.files);
  const kept = useRef(current);
  if (!behaveAlike(current, kept.current)) kept.current = current;
  const files = kept.current;
  useStudioEvent('knowledge', runTestsAgain);
  useEffect(() => () => useResults.setState(useResults.getInitialState(), true), []);

  useEffect(() => {
    const last = useResults.getState();
    if (!isSaved || (last.files === files && last.finishedRound === round)) return;
    const stopper = new AbortController();
    const { signal } = stopper;
    const timer = setTimeout(async () => {
      const outcome = await testRunResult<SuiteReport>((param) =>
        api.tests.bots[':bot'].tests.run.$post({ param }, { init: { signal } }),
      ).then(
        (report) => ({ report, failure: undefined }),
        (error: unknown) => ({ report: undefined, failure: messageOf(error) }),
      );
      if (!signal.aborted) useResults.setState({ ...outcome, files, finishedRound: round });
    }, DELAY_MS);
    return () => {
      clearTimeout(timer);
      stopper.abort();
    };
  }, [files, round, isSaved]);
}
