import type { BotFiles } from '@repartee/shared/bot/files';
import type { Problem } from '@repartee/shared/bot/problem';
import { QueryObserver } from '@tanstack/react-query';
import { create } from 'zustand';
import { unwrap } from '../../browser/response';
import { api } from '../api/client';
import { queryClient } from '../api/query';
import { settingsQuery } from '../api/settings';
import { toast } from '../ui/toast';
import type { CheckRequest } from './check-worker';
import { fetchIndexes } from './indexes';
import { type BotSession, type SessionState, saveStatus } from './session';
import { botParam, getBotId } from './store';

const CHECK_DELAY_MS = 150;

const useChecks = create<{ problems: Problem[]; isChecked: boolean }>(() => ({
  problems: [],
  isChecked: false,
}));

/** What `repartee check` would report. It follows an edit by a moment. */
export function useProblems(): Problem[] {
  return useChecks((state) => state.problems);
}

export function useIsChecked(): boolean {
  return useChecks((state) => state.isChecked);
}

/** Keeps the problems current until the returned function is called. */
export function watchProblems(session: BotSession): () => void {
  const opened = session.state.files;
  const openedProblems = JSON.stringify(session.state.readProblems);
  let stopWorker: (() => void) | undefined;
  let isStarted = false;
  let isStopped = false;

  function startWorker() {
    if (isStopped || isStarted) return;
    // The flag is set first, as starting fetches the settings, which calls this again.
    isStarted = true;
    stopWorker = checkInWorker(session);
  }

  // The server has checked the files as they were opened, so the worker has no work until something changes.
  unwrap(api.files.bots[':bot'].problems.$get({ param: botParam() })).then(({ problems }) => {
    if (!isStopped && !useChecks.getState().isChecked && session.state.files === opened) publish(problems);
  }, startWorker);
  if (saveStatus(session.state) !== 'saved') startWorker();
  const unsubscribe = session.store.subscribe(({ files, readProblems }) => {
    if (files !== opened || JSON.stringify(readProblems) !== openedProblems) startWorker();
  });
  // A secret or an MCP server that is added in Settings can mend a problem too.
  const settings = new QueryObserver(queryClient, { ...settingsQuery, enabled: false });
  const stopWatchingSettings = settings.subscribe(startWorker);

  return () => {
    isStopped = true;
    unsubscribe();
    stopWatchingSettings();
    stopWorker?.();
    useChecks.setState(useChecks.getInitialState());
  };
}

/** Checks the session's files after every change. */
function checkInWorker(session: BotSession): () => void {
  const worker = new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
  let checked: { files: BotFiles; readProblems: SessionState['readProblems'] } | undefined;
  const settings = new QueryObserver(queryClient, settingsQuery);
  const indexes = new QueryObserver(queryClient, {
    queryKey: ['indexes', getBotId()],
    queryFn: fetchIndexes,
    // An index with an index.yaml is known from the files, even while it is being renamed or deleted.
    select: (all) =>
      all.map(({ name }) => name).filter((name) => !session.state.files.has(`knowledge/${name}/index.yaml`)),
    notifyOnChangeProps: ['data'],
  });
  const stopWatchingIndexes = indexes.subscribe(() => {
    checked = undefined;
    checkSoon();
  });
  let isBusy = true;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function check() {
    const { files, readProblems } = session.state;
    if (isBusy || (files === checked?.files && readProblems === checked.readProblems)) return;
    isBusy = true;
    checked = { files, readProblems };
    const { secrets, mcpServers } = settings.getCurrentResult().data ?? {};
    const setup = {
      secrets: secrets?.map(({ name }) => name),
      mcpServers: mcpServers?.map(({ name }) => name),
      indexes: indexes.getCurrentResult().data,
    };
    worker.postMessage({ files, setup } satisfies CheckRequest);
  }

  function checkSoon() {
    clearTimeout(timer);
    timer = setTimeout(check, CHECK_DELAY_MS);
  }

  worker.onmessage = ({ data }: MessageEvent<Problem[] | 'ready'>) => {
    isBusy = false;
    if (data === 'ready') return check();
    publish([...session.state.readProblems, ...data]);
    checkSoon();
  };
  worker.onerror = ({ message = 'reload the page to try again' }) => {
    isBusy = false;
    toast(`The bot could not be checked: ${message}`, { tone: 'bad' });
  };
  const unsubscribe = session.store.subscribe(checkSoon);
  const stopWatchingSettings = settings.subscribe(() => {
    checked = undefined;
    checkSoon();
  });

  return () => {
    unsubscribe();
    stopWatchingSettings();
    clearTimeout(timer);
    stopWatchingIndexes();
    worker.terminate();
  };
}

/** An unchanged list keeps its identity, so that nothing redraws. */
function publish(problems: Problem[]): void {
  const shown = useChecks.getState().problems;
  useChecks.setState({
    problems: JSON.stringify(shown) === JSON.stringify(problems) ? shown : problems,
    isChecked: true,
  });
}
