import { type ExportKind, exporters } from '@repartee/shared/matching/export';
import { useQuery } from '@tanstack/react-query';
import { ChevronDown, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import type { MatchRun } from '../../kit/api/client';
import { Button, IconButton } from '../../kit/ui/button';
import { download } from '../../kit/ui/download';
import { count, timeAgo } from '../../kit/ui/format';
import { Disclosure, PanelHeader } from '../../kit/ui/layout';
import { Menu, MenuItem } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { Tabs } from '../../kit/ui/tabs';
import { PairTable } from './pair-table';
import { runQuery, titleOf } from './queries';
import { ReviewQueue } from './review-queue';
import type { Matcher } from './use-matcher';

const tabs = [
  { value: 'review', label: 'To review' },
  { value: 'duplicate', label: 'Duplicates' },
  { value: 'not_duplicate', label: 'Different' },
] as const;

export function RunView({ id, tab, matcher }: { id: string; tab?: string; matcher: Matcher }): ReactNode {
  const [, navigate] = useLocation();
  const { data: run, error } = useQuery(runQuery(id));
  if (error)
    return (
      <Notice tone="bad" className="m-3.5">
        {error.message}
      </Notice>
    );
  if (!run) return <Loading />;
  const pairsOf = (judgement: string) => run.matching.pairs.filter((pair) => pair.judgement === judgement);
  const shown = tabs.find(({ value }) => value === tab)?.value;
  if (!shown)
    return <Redirect replace to={`/${id}/${pairsOf('review').length > 0 ? 'review' : 'duplicate'}`} />;

  const save = (kind: ExportKind) =>
    download(`${titleOf(run)} ${kind}.csv`, exporters[kind](run.matching), 'text/csv');
  const actions = (
    <>
      <IconButton
        needs="editor"
        icon={RefreshCw}
        label="Match again"
        disabled={matcher.progress !== undefined}
        // Records go to a model only from the form that says so.
        onClick={() => matcher.start({ a: run.a, b: run.b, judge: false })}
      />
      <Menu
        align="end"
        trigger={
          <Button size="sm">
            Export <ChevronDown aria-hidden />
          </Button>
        }
      >
        <MenuItem hint="Each pair with its judgement and reasons" onSelect={() => save('pairs')}>
          Pairs
        </MenuItem>
        <MenuItem hint="Every record, numbered with its duplicates" onSelect={() => save('clusters')}>
          Clusters
        </MenuItem>
      </Menu>
    </>
  );
  return (
    <>
      <PanelHeader title={titleOf(run)} actions={actions}>
        <Tabs
          aria-label="Pairs"
          value={shown}
          onChange={(next) => navigate(`/${id}/${next}`)}
          tabs={tabs.map((each) => ({ ...each, count: pairsOf(each.value).length }))}
        />
      </PanelHeader>
      <Compared run={run} />
      {shown === 'review' ? (
        <ReviewQueue key={run.created} run={run} pairs={pairsOf(shown)} />
      ) : (
        <PairTable key={shown} run={run} pairs={pairsOf(shown)} />
      )}
    </>
  );
}

/** How the columns were lined up. */
function Compared({ run: { matching, created } }: { run: MatchRun }): ReactNode {
  const { a, b, fields } = matching;
  const sizes = b
    ? `${a.ids.length.toLocaleString('en')} × ${count(b.ids.length, 'record')}`
    : count(a.ids.length, 'record');
  const names = (columns: string[], places: number[]) =>
    places.map((at) => columns[at]).join(' + ') || 'the email address';
  return (
    <Disclosure
      className="shrink-0 border-b px-3.5 py-2 text-muted text-sm"
      summary={`${sizes}, compared by ${count(fields.length, 'field')} ${timeAgo(created)}`}
    >
      <ul>
        {fields.map((field) => (
          <li key={`${field.a} ${field.b}`}>
            {names(a.columns, field.a)}
            {b && ` with ${names(b.columns, field.b)}`} (as {field.kind})
          </li>
        ))}
      </ul>
    </Disclosure>
  );
}
