import { hasCategories } from '@repartee/shared/bot/schema/memory';
import { idOf } from '@repartee/shared/memory/memory';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { Badge } from '../../kit/ui/badge';
import { Loading } from '../../kit/ui/spinner';
import { useChat } from '../simulator/chat-store';
import { DockHeader } from '../simulator/dock-header';

const ChatMemory = lazy(async () => ({ default: (await import('./chat-memory')).ChatMemory }));

/** The simulator's view of the person who is chatting. */
export function MemoryDock(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const isOn = useBotSlice((bot) => hasCategories(bot.settings.memory));
  const id = useChat(({ state }) => idOf(state.user));
  if (!isOn) return null;
  return (
    <section
      aria-label="Memory of this person"
      className="flex max-h-[45%] min-h-9 flex-col border-t text-sm"
    >
      <DockHeader title="Memory" isOpen={isOpen} onToggle={setOpen}>
        <Badge className="shrink">{id ?? 'this chat only'}</Badge>
      </DockHeader>
      {isOpen && (
        <div className="relative flex min-h-0 flex-col gap-2 overflow-y-auto border-t py-2 pr-2.5 pl-3.5 *:shrink-0">
          <Suspense fallback={<Loading />}>
            <ChatMemory />
          </Suspense>
        </div>
      )}
    </section>
  );
}
