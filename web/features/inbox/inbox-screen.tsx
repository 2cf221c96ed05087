import { Download, Inbox, MessagesSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { useReleases } from '../../kit/bot/releases';
import { type ChangeFilters, showInInbox, useAddress } from '../../kit/nav/addresses/inbox';
import { goTo } from '../../kit/nav/places';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { count } from '../../kit/ui/format';
import { PanelHeader } from '../../kit/ui/layout';
import { Menu, MenuItem, MenuLabel } from '../../kit/ui/menu';
import { Split } from '../../kit/ui/split';
import { toastError } from '../../kit/ui/toast';
import { exportConversations } from './actions';
import { ConversationList } from './conversation-list';
import { ConversationPage } from './conversation-page';
import { FilterBar } from './filter-bar';
import { useConversations } from './queries';
import { useWaitingCount } from './waiting-count';

export function InboxScreen(): ReactNode {
  const address = useAddress();
  const { id, filters } = address;
  const list = useConversations(filters);
  const isFiltered = Object.keys(filters).length > 0;
  const isEmpty = list.data?.pages[0]?.conversations.length === 0;
  // Typing would otherwise leave a step in the history for each pause.
  const change: ChangeFilters = (changes) =>
    showInInbox({ ...address, filters: { ...filters, ...(changes as typeof filters) } }, 'q' in changes);

  const exporting = (
    <Menu
      align="end"
      trigger={<IconButton icon={Download} label="Export conversations" disabled={isEmpty} />}
    >
      <MenuLabel>{isFiltered ? 'Export all that match' : 'Export every conversation'}</MenuLabel>
      <MenuItem onSelect={() => exportConversations('csv', filters).catch(toastError)}>As CSV</MenuItem>
      <MenuItem onSelect={() => exportConversations('json', filters).catch(toastError)}>As JSON</MenuItem>
    </Menu>
  );
  const sidebar = (
    <>
      <PanelHeader title="Inbox" actions={exporting} />
      <FilterBar {...{ filters, change }} />
      <ConversationList {...{ address, list }} />
    </>
  );
  return (
    <Split name="Inbox list" side="left" size={272} min={230} panel={sidebar}>
      {id ? (
        <ConversationPage key={id} {...{ id, address }} />
      ) : isEmpty && !isFiltered ? (
        <NobodyYet />
      ) : (
        <NoneOpen />
      )}
    </Split>
  );
}

function NobodyYet(): ReactNode {
  const isLive = Boolean(useReleases().data?.live);
  const action = (
    <Button variant="primary" onClick={() => goTo(isLive ? 'deploy/widget' : 'deploy')}>
      {isLive ? 'Put the bot on a site' : 'Go to Deploy'}
    </Button>
  );
  return (
    <EmptyState icon={Inbox} title="Nobody has written yet" action={action}>
      {isLive ? 'Conversations' : 'Once the bot is published, conversations'} with visitors appear here, from
      every channel. You can see why the bot said what it did, and answer in its place.
    </EmptyState>
  );
}

function NoneOpen(): ReactNode {
  const waiting = useWaitingCount();
  return (
    <EmptyState icon={MessagesSquare} title="Choose a conversation">
      {waiting > 0
        ? `${count(waiting, 'visitor is', 'visitors are')} waiting for a person.`
        : 'Nobody is waiting for a person.'}
    </EmptyState>
  );
}
