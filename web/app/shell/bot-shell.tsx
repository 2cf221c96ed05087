import { SearchX } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { Redirect, Router } from 'wouter';
import { navigate, usePathname, useSearch } from 'wouter/use-browser-location';
import { useWaitingCount } from '../../features/inbox/waiting-count';
import { MemoryDock } from '../../features/memory/memory-dock';
import { Simulator } from '../../features/simulator/simulator';
import { SaveAsTestButton } from '../../features/tests/save-as-test-button';
import { watchProblems } from '../../kit/bot/problems';
import {
  getSession,
  openBot,
  refreshFiles,
  useBotSlice,
  useFiles,
  useSession,
  useStudioEvent,
} from '../../kit/bot/store';
import { AssistantFormContext, ScriptWriterContext } from '../../kit/forms/form-context';
import { hideSimulator, usePanels } from '../../kit/nav/panels';
import { botUrl } from '../../kit/nav/urls';
import { useCan } from '../../kit/ui/actor';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { ErrorBoundary } from '../../kit/ui/error-boundary';
import { Loading } from '../../kit/ui/spinner';
import { Split } from '../../kit/ui/split';
import { useGuide } from '../guide/state';
import { LazyPalette } from '../palette/lazy-palette';
import { movedScreens, type Screen, screens } from '../screens/screens';
import { Conflicts } from './conflicts';
import { Rail } from './rail';
import { TopBar } from './top-bar';
import { useShortcuts } from './use-shortcuts';

const Guide = lazy(async () => ({ default: (await import('../guide/guide')).Guide }));
const ShortcutsDialog = lazy(async () => ({ default: (await import('./shortcuts')).ShortcutsDialog }));
const WriteScriptDialog = lazy(async () => ({
  default: (await import('../../features/tools/write-script-dialog')).WriteScriptDialog,
}));
const AssistantForm = lazy(async () => ({
  default: (await import('../../features/prompts/assistant/assistant-form')).AssistantForm,
}));
const NamesDialog = lazy(async () => ({
  default: (await import('../../features/names/names-dialog')).NamesDialog,
}));

export function BotShell({ botId, screenId }: { botId: string; screenId: string | undefined }): ReactNode {
  openBot(botId);
  const isLoaded = useSession((state) => state.isLoaded);
  const failure = useSession((state) => state.failure);
  const screen = screens.find(({ id }) => id === screenId);
  // This bot's folder may be the one that came or went.
  useStudioEvent('bots', refreshFiles);

  if (failure && (!isLoaded || failure.code === 'bot_not_found')) {
    const actions = (
      <>
        <Button onClick={refreshFiles}>Try again</Button>
        <Button variant="primary" onClick={() => navigate('/')}>
          See all bots
        </Button>
      </>
    );
    return (
      <EmptyState icon={SearchX} title="This bot cannot be opened" action={actions}>
        {failure.message}
      </EmptyState>
    );
  }
  if (!screen) {
    const moved = movedScreens.get(screenId ?? '');
    const rest = location.pathname.split('/').slice(4);
    return <Redirect to={botUrl(botId, moved ? [moved, ...rest].join('/') : screens[0]?.id)} replace />;
  }
  return isLoaded ? <BotLayout botId={botId} screen={screen} /> : <Loading />;
}

function BotLayout({ botId, screen }: { botId: string; screen: Screen }): ReactNode {
  const { isSimulatorOpen, overlay } = usePanels();
  const name = useBotSlice((bot) => bot.settings.name);
  useEffect(() => watchProblems(getSession()), []);
  const waiting = useWaitingCount();
  useEffect(() => {
    document.title = `${waiting > 0 ? `(${waiting}) ` : ''}${screen.title} · ${name} · Repartee`;
  }, [screen, name, waiting]);
  useShortcuts();
  const isGuideOpen = useGuide(({ isOpen }) => isOpen);
  const canEdit = useCan('editor');

  const simulator = isSimulatorOpen && (
    <RetryBoundary>
      <Suspense>{isGuideOpen && canEdit && <Guide />}</Suspense>
      <Simulator buttons={<SaveAsTestButton />} docks={<MemoryDock />} />
    </RetryBoundary>
  );
  return (
    <>
      <TopBar screen={screen} />
      <div className="flex min-h-0 flex-1">
        <Rail current={screen} />
        <Split
          name="simulator"
          side="right"
          size={innerWidth < 1440 ? 312 : 350}
          min={280}
          panel={simulator}
          onShut={hideSimulator}
        >
          <main aria-label={screen.title} className="flex min-h-0 flex-1 flex-col">
            <h1 className="sr-only">{screen.title}</h1>
            <Router base={botUrl(botId, screen.id)}>
              <RetryBoundary>
                <ScriptWriterContext value={WriteScriptDialog}>
                  <AssistantFormContext value={AssistantForm}>
                    <screen.Component />
                  </AssistantFormContext>
                </ScriptWriterContext>
              </RetryBoundary>
            </Router>
          </main>
        </Split>
      </div>
      <Conflicts />
      <Suspense>
        {overlay === 'shortcuts' && <ShortcutsDialog />}
        {overlay === 'palette' && <LazyPalette />}
        {overlay === 'names' && <NamesDialog />}
      </Suspense>
    </>
  );
}

/** A part that failed gets another try when the author goes elsewhere or the files change. */
function RetryBoundary({ children }: { children: ReactNode }): ReactNode {
  const resetKey = [usePathname(), useSearch(), useFiles()];
  return (
    <ErrorBoundary resetKey={resetKey}>
      <Suspense fallback={<Loading />}>{children}</Suspense>
    </ErrorBoundary>
  );
}
