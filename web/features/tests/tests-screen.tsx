import { CircleCheck, CircleX } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { useBotSlice } from '../../kit/bot/store';
import { query } from '../../kit/nav/urls';
import { ListHeading, ListItem, ListLayout } from '../../kit/ui/layout';
import { CompareView } from './compare-view';
import { CoverageView } from './coverage-view';
import { ExploreView } from './explore-view';
import { RecordAllButton } from './record-all-button';
import { ReplayView } from './replay-view';
import { useResults } from './results';
import { TestView } from './test-view';
import { type ViewPath, views } from './views';
import { VisitorView } from './visitor-view';

const contents: Record<ViewPath, ComponentType> = {
  '/': CoverageView,
  '/explore': ExploreView,
  '/compare': CompareView,
  '/replay': ReplayView,
  '/visitor': VisitorView,
};

export function TestsScreen(): ReactNode {
  const [location] = useLocation();
  const [search] = useSearchParams();
  const sources = useBotSlice((bot) => bot.yaml.test);
  const results = useResults(({ report }) => report?.tests);
  const chosen = sources.get(search.get('test') ?? '');
  const line = Number(search.get('line')) || undefined;
  const view = views.find(({ path }) => path === location) ?? views[0];
  const Content = contents[view.path];
  const list = (
    <>
      {views.map(({ path, title, icon }) => (
        <ListItem key={path} href={path} icon={icon} selected={!chosen && path === view.path}>
          {title}
        </ListItem>
      ))}
      {sources.size > 0 && <ListHeading>Saved tests</ListHeading>}
      {[...sources.values()].map(({ name: id, data }) => (
        <ListItem
          key={id}
          href={`/${query({ test: id })}`}
          selected={id === chosen?.name}
          trailing={<Status status={results?.find((result) => result.id === id)?.status} />}
        >
          {data?.name || id}
        </ListItem>
      ))}
      <RecordAllButton />
    </>
  );
  return (
    <ListLayout title="Tests" list={list}>
      {chosen ? <TestView key={`${chosen.name} ${line}`} source={chosen} line={line} /> : <Content />}
    </ListLayout>
  );
}

function Status({ status }: { status: string | undefined }): ReactNode {
  if (!status) return null;
  return status === 'passed' ? (
    <CircleCheck role="img" aria-label="passes" className="size-3.5 text-good" />
  ) : (
    <CircleX role="img" aria-label="fails" className="size-3.5 text-bad" />
  );
}
