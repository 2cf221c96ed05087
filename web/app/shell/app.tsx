import { QueryClientProvider } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { usePathname } from 'wouter/use-browser-location';
import { AccessGate } from '../../features/access/access-gate';
import { queryClient } from '../../kit/api/query';
import { ErrorBoundary } from '../../kit/ui/error-boundary';
import { Loading } from '../../kit/ui/spinner';
import { UiRoot } from '../../kit/ui/ui-root';
import { Home } from '../home/home';

const BotShell = lazy(async () => ({ default: (await import('./bot-shell')).BotShell }));

export function App(): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <UiRoot>
        <div className="flex h-dvh flex-col overflow-hidden">
          <ErrorBoundary>
            <Suspense fallback={<Loading />}>
              <AccessGate>
                <Switch>
                  <Route path="/" component={Home} />
                  <Route path="/bots/:bot/*?" component={BotRoute} />
                  <Redirect to="/" replace />
                </Switch>
              </AccessGate>
            </Suspense>
          </ErrorBoundary>
        </div>
      </UiRoot>
    </QueryClientProvider>
  );
}

function BotRoute(): ReactNode {
  // The router's own parameters are only half decoded, and a folder's name may hold anything.
  const [, , bot = '', screenId] = usePathname().split('/');
  return <BotShell key={bot} botId={decodeURIComponent(bot)} screenId={screenId} />;
}
