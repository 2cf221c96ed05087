import type { ReactNode } from 'react';
import type { InboxConversation } from '../../kit/api/client';
import { useBotSlice } from '../../kit/bot/store';
import { showInInbox } from '../../kit/nav/addresses/inbox';
import { goTo } from '../../kit/nav/places';
import { query } from '../../kit/nav/urls';
import { Button } from '../../kit/ui/button';
import { PanelBody } from '../../kit/ui/layout';
import { ValueView } from '../../kit/ui/value-view';
import { PersonMemory } from '../memory/person-memory';
import { channelNames, momentOf } from './labels';
import { Part } from './part';
import { Pending } from './pending';

export function Details({ conversation }: { conversation: InboxConversation }): ReactNode {
  const { id, channel, person, created, lastHeard, route, locale, user, vars, remembered, handoff } =
    conversation;
  const start = useBotSlice((bot) => bot.start);
  const known = person ?? remembered;
  const facts = {
    Channel: channelNames[channel],
    Began: momentOf(created),
    ...(lastHeard && { 'Last wrote': momentOf(lastHeard) }),
    Context: route ?? start,
    ...(locale && { Language: locale }),
    ...(handoff?.reason && { Reason: handoff.reason }),
  };
  return (
    <PanelBody role="group" aria-label="Details" className="p-0 text-sm">
      <Part title="Visitor">
        {Object.keys(user).length > 0 ? (
          <ValueView value={user} />
        ) : (
          <p className="text-muted">Nothing is known.</p>
        )}
        <div className="mt-1 flex flex-wrap gap-1.5 empty:hidden">
          {person && (
            <Button size="sm" onClick={() => showInInbox({ id, filters: { person } })}>
              All their conversations
            </Button>
          )}
          {known && (
            <Button size="sm" onClick={() => goTo(`memory${query({ person: known })}`)}>
              Export or erase
            </Button>
          )}
        </div>
      </Part>
      <Pending chat={id} />
      <Part title="This conversation">
        <ValueView value={facts} />
      </Part>
      <Part title="Variables">
        {Object.keys(vars).length > 0 ? (
          <ValueView value={vars} />
        ) : (
          <p className="text-muted">None are set.</p>
        )}
      </Part>
      {remembered && (
        <Part title="Memory">
          <PersonMemory person={remembered} compact />
        </Part>
      )}
    </PanelBody>
  );
}
