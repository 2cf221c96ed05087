import { Library, MessagesSquare, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Redirect, useLocation } from 'wouter';
import type { IndexStatus } from '../../kit/api/client';
import { useBot } from '../../kit/bot/store';
import { indexAddress } from '../../kit/nav/addresses/knowledge';
import { useCommands } from '../../kit/nav/palette-commands';
import { goTo } from '../../kit/nav/places';
import { UsedBy } from '../../kit/nav/used-by';
import { Badge } from '../../kit/ui/badge';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { ListItem, ListLayout, ListNote, PanelHeader } from '../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { Loading, Spinner } from '../../kit/ui/spinner';
import { Tabs } from '../../kit/ui/tabs';
import { DocumentsTab } from './documents/documents-tab';
import { EvaluateTab } from './evaluate/evaluate-tab';
import { addIndex, createIndex, deleteIndex, FAQ_INDEX, renameIndex, usesOfIndex } from './index-actions';
import { PairsTab } from './pairs/pairs-tab';
import { PipelineTab } from './pipeline/pipeline-tab';
import { useIndexes } from './queries';
import { SearchTab } from './search/search-tab';
import { UnusedNotice } from './unused-notice';
import { DocumentViewer } from './viewer/document-viewer';

const tabs = [
  { value: 'documents', label: 'Documents', View: DocumentsTab },
  { value: 'faq', label: 'FAQ', View: PairsTab },
  { value: 'search', label: 'Search', View: SearchTab },
  { value: 'pipeline', label: 'Pipeline', View: PipelineTab },
  { value: 'evaluate', label: 'Evaluate', View: EvaluateTab },
];

export function KnowledgeScreen(): ReactNode {
  const bot = useBot();
  const { data: indexes, error } = useIndexes();
  const [, name = '', view = ''] = useLocation()[0].split('/');
  const names = useMemo(() => indexes?.map((index) => index.name) ?? [], [indexes]);
  useCommands(
    useMemo(() => [{ title: 'New index', icon: Plus, run: () => createIndex(names) }], [names]),
    'editor',
  );
  if (!indexes)
    return error ? (
      <Notice tone="bad" className="m-4">
        {error.message}
      </Notice>
    ) : (
      <Loading />
    );
  if (!name && names[0]) return <Redirect replace to={`/${encodeURIComponent(names[0])}`} />;

  const open = indexes.find((index) => index.name === name);
  const list = (
    <>
      {indexes.map((index) => (
        <IndexItem key={index.name} status={index} names={names} selected={index === open} />
      ))}
      {indexes.length === 0 && <ListNote>No indexes yet.</ListNote>}
      {open && (
        <UsedBy
          uses={usesOfIndex(bot, open.name).map(({ place }) => place)}
          firstStep="Add an FAQ or a document, and then connect the index."
        />
      )}
    </>
  );
  const create = () => createIndex(names);
  return (
    <ListLayout
      title="Knowledge"
      list={list}
      actions={
        <Button needs="editor" size="sm" icon={Plus} aria-label="New index" onClick={create}>
          New
        </Button>
      }
    >
      {open ? (
        <OpenIndex key={open.name} status={open} view={view} />
      ) : (
        <EmptyState
          icon={Library}
          title={name ? `There is no index named ${name}` : 'Answer from your documents'}
          action={
            <>
              <Button needs="editor" variant="primary" icon={Plus} onClick={create}>
                Create an index
              </Button>
              {names.length === 0 && (
                <Button needs="editor" icon={MessagesSquare} onClick={() => addIndex(FAQ_INDEX, 'faq')}>
                  Start with an FAQ
                </Button>
              )}
            </>
          }
        >
          Put an FAQ, handbooks, price lists and web pages in an index. The bot quotes them and cites the
          page, with no model or key needed.
        </EmptyState>
      )}
    </ListLayout>
  );
}

function IndexItem({
  status,
  names,
  selected,
}: {
  status: IndexStatus;
  names: string[];
  selected: boolean;
}): ReactNode {
  const { name, files, busy } = status;
  const failed = files.filter(({ state }) => state === 'failed').length;
  const menu = (
    <MoreMenu needs="editor" label={`Actions for the index ${name}`}>
      <MenuItem icon={Pencil} onSelect={() => renameIndex(name, names)}>
        Rename
      </MenuItem>
      <MenuItem icon={Trash2} danger onSelect={() => deleteIndex(status)}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
  const trailing = busy ? (
    <Spinner className="size-3.5" />
  ) : failed > 0 ? (
    <Badge tone="bad">{failed} failed</Badge>
  ) : (
    files.length
  );
  return (
    <ListItem href={`/${encodeURIComponent(name)}`} icon={Library} {...{ selected, menu, trailing }}>
      {name}
    </ListItem>
  );
}

function OpenIndex({ status, view }: { status: IndexStatus; view: string }): ReactNode {
  const tab = tabs.find(({ value }) => value === view);
  const View = view === 'document' ? DocumentViewer : (tab?.View ?? DocumentsTab);
  return (
    <>
      <PanelHeader title={status.name}>
        <Tabs
          aria-label="Views of the index"
          value={tab?.value ?? 'documents'}
          onChange={(next) => goTo(indexAddress(status.name, next === 'documents' ? '' : next))}
          tabs={tabs}
        />
      </PanelHeader>
      {status.files.length > 0 && <UnusedNotice index={status.name} className="m-2" />}
      <View status={status} />
    </>
  );
}
