import { isMessaging } from '@repartee/shared/bot/platforms/table';
import { Fragment, type ReactNode } from 'react';
import type { InboxConversation } from '../../kit/api/client';
import { type ChatActions, ChatActionsContext } from '../../kit/chat/actions';
import { Transcript } from '../../kit/chat/transcript';
import { Button } from '../../kit/ui/button';
import { toast } from '../../kit/ui/toast';
import { useDeliveries } from '../deploy/channels/queries';
import { useCitedSource } from '../knowledge/cited-source';
import { EntryView } from './entry-view';
import { dayOf } from './labels';

interface EntriesProps {
  conversation: InboxConversation;
  /** The position to bring into view, in place of the end. */
  turn: number | undefined;
  terms: readonly string[];
  /** How many replies were sent from this page. */
  sent: number;
  showFrom(position: number): void;
}

const refuse = () => toast('Only the visitor can press this.', { tone: 'neutral' });

export function Entries({ conversation, turn, terms, sent, showFrom }: EntriesProps): ReactNode {
  const { id, channel, locale, entries, earlier, later } = conversation;
  const deliveries = useDeliveries({ chat: id }, isMessaging(channel));
  const { openSource, dialog } = useCitedSource();
  const actions: ChatActions = { send: refuse, share: refuse, openSource };
  const more = (position: number | null, label: string) =>
    position !== null && (
      <Button size="sm" className="self-center" aria-expanded={false} onClick={() => showFrom(position)}>
        {label}
      </Button>
    );
  const isLinked = entries.some(({ position }) => position === turn);
  return (
    <ChatActionsContext value={actions}>
      <Transcript label="Conversation" sentCount={isLinked ? sent : sent + 1}>
        {more(earlier, 'Show earlier messages')}
        {entries.length === 0 && <p className="m-auto text-muted">No messages are kept here.</p>}
        {entries.map((entry, index) => {
          const previous = entries[index - 1];
          const isNewDay = !previous || dayOf(previous.time) !== dayOf(entry.time);
          const isNewRelease = entry.release !== null && entry.release !== previous?.release;
          const heading = [isNewDay && dayOf(entry.time), isNewRelease && `Release ${entry.release}`];
          return (
            <Fragment key={entry.position}>
              {(isNewDay || isNewRelease) && (
                <p className="flex items-center gap-3 font-medium text-muted text-xs before:flex-1 before:border-t after:flex-1 after:border-t">
                  {heading.filter(Boolean).join(' · ')}
                </p>
              )}
              <EntryView
                chat={id}
                delivery={deliveries.find(({ position }) => position === entry.position)}
                isLinked={entry.position === turn}
                {...{ entry, terms, locale }}
              />
            </Fragment>
          );
        })}
        {more(later, 'Show later messages')}
      </Transcript>
      {dialog}
    </ChatActionsContext>
  );
}
