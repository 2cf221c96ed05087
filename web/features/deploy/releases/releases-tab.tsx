import { KEPT_RELEASES, type ReleaseList } from '@repartee/shared/releases/release';
import { FilePen, History, Package, Rocket, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import { useReleases } from '../../../kit/bot/releases';
import { showOverlay } from '../../../kit/nav/panels';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { timeAgo } from '../../../kit/ui/format';
import { ListHeading, ListItem, ListLayout, PanelHeader } from '../../../kit/ui/layout';
import { Loading } from '../../../kit/ui/spinner';
import { pruneReleases } from './actions';
import { Comparison } from './comparison';
import { HistoryView } from './history-view';
import { Page } from './page';
import { DRAFT_AGAINST_LIVE, useChanges } from './queries';
import { ReleaseView } from './release-view';

export function ReleasesTab(): ReactNode {
  const { data: list, error } = useReleases();
  const selected = useLocation()[0].slice(1);
  if (!list && error) {
    return (
      <EmptyState icon={TriangleAlert} title="The releases cannot be read">
        {error.message}
      </EmptyState>
    );
  }
  if (!list) return <Loading />;
  const [newest] = list.releases;
  if (!newest) {
    const action = (
      <Button needs="editor" variant="primary" onClick={() => showOverlay('publish')}>
        Publish the first release
      </Button>
    );
    return (
      <EmptyState icon={Rocket} title="Nothing is published yet" action={action}>
        A release freezes the flow, language, prompts and documents for visitors. You go on editing the draft,
        and can roll back at any time.
      </EmptyState>
    );
  }

  const release = list.releases.find(({ number }) => String(number) === selected);
  if (!release && selected !== 'draft' && selected !== 'history')
    return <Redirect replace to={`/${list.live ?? newest.number}`} />;
  const prune = list.releases.length > KEPT_RELEASES && (
    <Button needs="editor" size="sm" variant="ghost" onClick={pruneReleases}>
      Prune
    </Button>
  );
  return (
    <ListLayout title="Releases" actions={prune} list={<Versions list={list} selected={selected} />}>
      {release && <ReleaseView key={release.number} list={list} release={release} />}
      {selected === 'history' && <HistoryView list={list} />}
      {selected === 'draft' && (
        <>
          <PanelHeader
            title="The draft"
            actions={
              <Button needs="editor" size="sm" onClick={() => showOverlay('publish')}>
                Publish the draft
              </Button>
            }
          />
          <Page list={list}>
            <p className="text-muted">Visitors see none of this until it is published.</p>
            <Comparison list={list} to="draft" usual={list.live ?? newest.number} />
          </Page>
        </>
      )}
    </ListLayout>
  );
}

function Versions({
  list: { live, releases },
  selected,
}: {
  list: ReleaseList;
  selected: string;
}): ReactNode {
  const changed = useChanges(DRAFT_AGAINST_LIVE).data?.length;
  return (
    <>
      <ListItem
        href="/draft"
        icon={FilePen}
        selected={selected === 'draft'}
        trailing={live && changed ? `${changed} changed` : undefined}
      >
        The draft
      </ListItem>
      <ListItem href="/history" icon={History} selected={selected === 'history'}>
        History
      </ListItem>
      <ListHeading>Published</ListHeading>
      {releases.map(({ number, created, override }) => (
        <ListItem
          key={number}
          href={`/${number}`}
          icon={override ? TriangleAlert : Package}
          selected={selected === String(number)}
          trailing={
            number === live ? <Badge tone="good">Live</Badge> : timeAgo(created).replace('minute', 'min')
          }
        >
          Release {number}
        </ListItem>
      ))}
    </>
  );
}
