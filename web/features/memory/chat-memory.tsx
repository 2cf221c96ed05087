import { idOf, personOf } from '@repartee/shared/memory/memory';
import type { ReactNode } from 'react';
import { askForName } from '../../kit/ui/ask';
import { Button } from '../../kit/ui/button';
import { getConversation, useChat } from '../simulator/chat-store';
import { isPending } from '../simulator/exchange';
import { PersonMemory } from './person-memory';

async function choosePerson(): Promise<void> {
  const id = await askForName({
    title: 'Chat as a person',
    description: 'The chat restarts. Someone with an id is remembered from one chat to the next.',
    label: 'User id',
    placeholder: 'ada',
    action: 'Start',
  });
  if (id === undefined) return;
  const conversation = getConversation();
  conversation.reset();
  conversation.changeState({ user: { ...conversation.store.getState().state.user, id } });
}

export function ChatMemory(): ReactNode {
  const { user, memory } = useChat(({ state }) => state);
  const isBusy = useChat(({ exchanges }) => exchanges.some(isPending));
  const id = idOf(user);
  const person = memory ? personOf(user, memory.conversation) : id;
  return (
    <>
      <div className="flex items-center justify-between gap-2">
        <p className="text-muted">
          {id ? 'Kept from chat to chat.' : 'With no user id, each chat starts empty.'}
        </p>
        <Button size="sm" disabled={isBusy} onClick={choosePerson}>
          Chat as…
        </Button>
      </div>
      {person && <PersonMemory key={person} person={person} compact />}
    </>
  );
}
