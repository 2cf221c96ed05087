import { termsOf } from '@repartee/shared/inbox/search';
import { Download, FlaskConical, MessageCircle, PanelRight, SearchX, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { InboxConversation } from '../../kit/api/client';
import { type Address, showInInbox } from '../../kit/nav/addresses/inbox';
import { useCommands } from '../../kit/nav/palette-commands';
import { useCan } from '../../kit/ui/actor';
import { Badge } from '../../kit/ui/badge';
import { IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { PanelHeader } from '../../kit/ui/layout';
import { MenuItem, MenuSeparator, MoreMenu } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { Split } from '../../kit/ui/split';
import { toastError } from '../../kit/ui/toast';
import { askToDelete, exportConversations, saveAsTest, tryInSimulator } from './actions';
import { Details } from './details';
import { Entries } from './entries';
import { channelNames, nameOf } from './labels';
import { isGone, useConversation } from './queries';
import { ReplyBox } from './reply-box';

const DETAILS_KEY = 'repartee.inbox.details';
/** Positions shown before a turn that is linked to. */
const LEAD_IN = 25;

export function ConversationPage({ id, address }: { id: string; address: Address }): ReactNode {
  const { turn, filters } = address;
  const [paged, setPaged] = useState<{ turn?: number; from?: number }>();
  const from = paged && paged.turn === turn ? paged.from : turn && Math.max(0, turn - LEAD_IN);
  const { data: conversation, error } = useConversation(id, from);
  const [showsDetails, setShowsDetails] = useState(
    () => (localStorage.getItem(DETAILS_KEY) ?? String(innerWidth >= 1440)) === 'true',
  );
  const [sent, setSent] = useState(0);
  const terms = useMemo(() => termsOf(filters.q), [filters.q]);

  if (isGone(error))
    return (
      <EmptyState icon={SearchX} title="This conversation is not here">
        It was deleted, or it has passed the time for which conversations are kept.
      </EmptyState>
    );
  if (!conversation)
    return error ? (
      <Notice tone="bad" className="m-3.5">
        {error.message}
      </Notice>
    ) : (
      <Loading />
    );

  function toggleDetails(): void {
    localStorage.setItem(DETAILS_KEY, String(!showsDetails));
    setShowsDetails(!showsDetails);
  }

  function showEnd(): void {
    if (conversation?.later) setPaged({ turn });
    setSent(sent + 1);
  }

  const actions = (
    <>
      <IconButton icon={PanelRight} label="Details" aria-pressed={showsDetails} onClick={toggleDetails} />
      <ConversationMenu conversation={conversation} leave={() => showInInbox({ filters })} />
    </>
  );
  return (
    <>
      <PanelHeader title={<span dir="auto">{nameOf(conversation)}</span>} actions={actions} className="gap-2">
        <Badge>{channelNames[conversation.channel]}</Badge>
      </PanelHeader>
      <Split
        name="Visitor details"
        side="right"
        size={240}
        min={200}
        collapsible={false}
        panel={showsDetails && <Details conversation={conversation} />}
      >
        {error && (
          <Notice tone="warn" className="rounded-none text-sm">
            This may be out of date. {error.message}
          </Notice>
        )}
        <Entries
          {...{ conversation, turn, terms, sent }}
          showFrom={(next) => setPaged({ turn, from: next })}
        />
        <ReplyBox conversation={conversation} onSent={showEnd} />
      </Split>
    </>
  );
}

function ConversationMenu({
  conversation,
  leave,
}: {
  conversation: InboxConversation;
  leave(): void;
}): ReactNode {
  const { id } = conversation;
  const canEdit = useCan('editor');
  const commands = useMemo(
    () => [
      { title: 'Save as a test', icon: FlaskConical, run: () => saveAsTest(id).catch(toastError) },
      { title: 'Try on the draft', icon: MessageCircle, run: () => tryInSimulator(id).catch(toastError) },
    ],
    [id],
  );
  useCommands(commands);
  return (
    <MoreMenu label="More about this conversation">
      {commands.map(({ title, icon, run }) => (
        <MenuItem key={title} icon={icon} disabled={!canEdit} onSelect={run}>
          {title}
        </MenuItem>
      ))}
      {(['csv', 'json'] as const).map((format) => (
        <MenuItem
          key={format}
          icon={Download}
          onSelect={() => exportConversations(format, { id }).catch(toastError)}
        >
          Export as {format.toUpperCase()}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem
        danger
        icon={Trash2}
        disabled={!canEdit}
        onSelect={() => askToDelete(conversation, leave).catch(toastError)}
      >
        Delete
      </MenuItem>
    </MoreMenu>
  );
}
