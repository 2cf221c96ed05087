import { type ReactNode, Suspense } from 'react';
import { Redirect, Route, useLocation } from 'wouter';
import { PanelHeader } from '../../kit/ui/layout';
import { Loading } from '../../kit/ui/spinner';
import { Tabs } from '../../kit/ui/tabs';
import { deployTabs } from './tabs';

export function DeployScreen(): ReactNode {
  const [location, navigate] = useLocation();
  const open = deployTabs.find(({ id }) => location.split('/')[1] === id);
  if (!open) return <Redirect replace to="/releases" />;

  return (
    <div className="flex h-full min-h-0 min-w-0 flex-1 flex-col">
      <PanelHeader title="Deploy">
        <Tabs
          aria-label="Deploy"
          value={open.id}
          onChange={(id) => navigate(`/${id}`)}
          tabs={deployTabs.map(({ id, title }) => ({ value: id, label: title }))}
        />
      </PanelHeader>
      <div className="flex min-h-0 flex-1 flex-col">
        <Route key={open.id} path={`/${open.id}`} nest>
          <Suspense fallback={<Loading />}>
            <open.Component />
          </Suspense>
        </Route>
      </div>
    </div>
  );
}
