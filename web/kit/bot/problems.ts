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
import { indexesQuery } from './indexes';
import { mediaQuery } from './media-list';
import { type BotSession, type SessionState, saveStatus } from './session';
import { botParam } from './store';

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
  const first = fetchProblems();
  const stopWatchingCorrections = watchCorrections(session, first);
  first.then((problems) => {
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
    stopWatchingCorrections();
    stopWorker?.();
    useChecks.setState(useChecks.getInitialState());
  };
}

async function fetchProblems(): Promise<Problem[]> {
  return (await unwrap(api.files.bots[':bot'].problems.$get({ param: botParam() }))).problems;
}

const isStale = ({ code }: Problem): boolean => code === 'stale_correction';

/** Only the server has the documents, so it is asked again when a corrected one may have changed. */
function watchCorrections(session: BotSession, first: Promise<Problem[]>): () => void {
  let latest: Promise<Problem[]> | undefined;
  async function follow(request: Promise<Problem[]>) {
    latest = request;
    const found = await request.catch(() => undefined);
    if (found && latest === request) show(useChecks.getState().problems, found);
  }
  void follow(first);
  const isShown = () => useChecks.getState().problems.some(isStale);
  const indexes = new QueryObserver(queryClient, {
    ...indexesQuery(),
    enabled: false,
    select: (all) =>
      all.flatMap(({ files }) => files.flatMap(({ name, stale = [] }) => stale.map((at) => [name, at]))),
    notifyOnChangeProps: ['data'],
  });
  const stopWatchingIndexes = indexes.subscribe(({ data }) => {
    if (data?.length || isShown()) void follow(fetchProblems());
  });
  const unsubscribe = session.store.subscribe((state, before) => {
    const isJustSaved =
      saveStatus(state) === 'saved' && (saveStatus(before) !== 'saved' || state.files !== before.files);
    if (isJustSaved && isShown()) void follow(fetchProblems());
  });
  return () => {
    latest = undefined;
    stopWatchingIndexes();
    unsubscribe();
  };
}

/** Checks the session's files after every change. */
function checkInWorker(session: BotSession): () => void {
  const worker = new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
  let checked: { files: BotFiles; readProblems: SessionState['readProblems'] } | undefined;
  const settings = new QueryObserver(queryClient, settingsQuery);
  const indexes = new QueryObserver(queryClient, {
    ...indexesQuery(),
    // An index with an index.yaml is known from the files, even while it is being renamed or deleted.
    select: (all) =>
      all.map(({ name }) => name).filter((name) => !session.state.files.has(`knowledge/${name}/index.yaml`)),
    notifyOnChangeProps: ['data'],
  });
  const media = new QueryObserver(queryClient, { ...mediaQuery(), notifyOnChangeProps: ['data'] });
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
      media: media.getCurrentResult().data,
    };
    worker.postMessage({ files, setup } satisfies CheckRequest);
  }

  function checkSoon() {
    clearTimeout(timer);
    timer = setTimeout(check, CHECK_DELAY_MS);
  }

  function checkAgain() {
    checked = undefined;
    checkSoon();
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
  const stopWatching = [settings, indexes, media].map((observer) => observer.subscribe(checkAgain));

  return () => {
    unsubscribe();
    for (const stop of stopWatching) stop();
    clearTimeout(timer);
    worker.terminate();
  };
}

function publish(problems: Problem[]): void {
  show(problems, useChecks.getState().problems);
  useChecks.setState({ isChecked: true });
}

/** Takes the stale corrections from the second list. An unchanged list keeps its identity, so that nothing redraws. */
function show(ofFiles: Problem[], ofDocuments: Problem[]): void {
  const problems = [...ofFiles.filter((problem) => !isStale(problem)), ...ofDocuments.filter(isStale)];
  if (JSON.stringify(useChecks.getState().problems) !== JSON.stringify(problems))
    useChecks.setState({ problems });
}
