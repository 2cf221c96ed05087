import type { BotFiles } from '@repartee/shared/bot/files';
import { messageOf } from '@repartee/shared/errors';
import type { VisitorReport } from '@repartee/shared/testing/explore/report';
import { useEffect, useRef } from 'react';
import { create } from 'zustand';
import { api } from '../../../kit/api/client';
import { saveStatus } from '../../../kit/bot/session';
import { useBotSlice, useSession, useStudioEvent } from '../../../kit/bot/store';
import { testRunResult } from '../request';
import { behaveAlike } from '../results';

/** A run takes far more than the tests do, so it waits for a pause in the work, unless its report is on show. */
const QUIET_MS = 5000;
const WATCHED_MS = 300;

interface Visitors {
  report?: VisitorReport;
  /** The files that the last run, finished or not, was of. */
  files?: BotFiles;
  /** Why there is no report. */
  failure?: string;
  /** Goes up to ask for a run when no file has changed. */
  round: number;
  finishedRound?: number;
  /** How many views are showing the report. */
  watchers: number;
  /** Set while a run is due or under way. */
  stop?(): void;
}

export const useVisitors = create<Visitors>(() => ({ round: 0, watchers: 0 }));

export function sendVisitorsAgain(): void {
  useVisitors.setState(({ round }) => ({ round: round + 1 }));
}

/** Whether the report is of an earlier draft, or still to come. */
export function useAreVisitorsDue(): boolean {
  const { files, round, finishedRound } = useVisitors();
  return useSession((state) => !behaveAlike(state.files, files)) || round !== finishedRound;
}

/** Has the visitors sent without delay, for as long as the calling component is shown. */
export function useWatchVisitors(): void {
  useEffect(() => {
    const count = (step: number) => useVisitors.setState(({ watchers }) => ({ watchers: watchers + step }));
    count(1);
    return () => count(-1);
  }, []);
}

/** Sends the visitors after saved edits, for as long as the calling component is shown. */
export function useVisitorRuns(): void {
  const round = useVisitors((visitors) => visitors.round);
  const isWatched = useVisitors(({ watchers }) => watchers > 0);
  const isSaved = useSession((state) => saveStatus(state) === 'saved');
  const current = useBotSlice((bot) => bot.files);
  const kept = useRef(current);
  if (!behaveAlike(current, kept.current)) kept.current = current;
  const files = kept.current;
  useStudioEvent('knowledge', sendVisitorsAgain);
  useEffect(
    () => () =>
      useVisitors.setState(({ watchers }) => ({ ...useVisitors.getInitialState(), watchers }), true),
    [],
  );

  useEffect(() => {
    const last = useVisitors.getState();
    if (!isSaved || (last.files === files && last.finishedRound === round)) return;
    const stopper = new AbortController();
    const { signal } = stopper;
    const finish = (report: VisitorReport | undefined, failure?: string) => {
      if (!signal.aborted)
        useVisitors.setState({ report, failure, files, finishedRound: round, stop: undefined });
    };
    const send = () =>
      testRunResult<VisitorReport>((param) =>
        api.tests.bots[':bot'].tests.visitors.$post({ param }, { init: { signal } }),
      ).then(finish, (error: unknown) => finish(undefined, messageOf(error)));
    const timer = setTimeout(send, isWatched ? WATCHED_MS : QUIET_MS);
    const cancel = () => {
      clearTimeout(timer);
      stopper.abort();
    };
    useVisitors.setState({
      stop() {
        finish(undefined, 'They were stopped.');
        cancel();
      },
    });
    return cancel;
  }, [files, round, isSaved, isWatched]);
}
