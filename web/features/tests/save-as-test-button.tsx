import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../kit/ui/button';
import { toastError } from '../../kit/ui/toast';
import { useChat } from '../simulator/chat-store';
import { chatName, type Exchange, isPending, recordedTurnOf } from '../simulator/exchange';

async function saveAsTest(exchanges: readonly Exchange[]): Promise<void> {
  // Writing a test takes the dialogue engine, which the simulator leaves to the server.
  const { saveAsTests } = await import('./actions');
  saveAsTests([
    {
      name: chatName(exchanges.filter(recordedTurnOf)),
      takes: exchanges.flatMap((one) => recordedTurnOf(one) ?? []),
    },
  ]);
}

export function SaveAsTestButton(): ReactNode {
  const exchanges = useChat((chat) => chat.exchanges);
  return (
    <IconButton
      needs="editor"
      icon={FlaskConical}
      label="Save as test"
      disabled={exchanges.some(isPending) || !exchanges.some(recordedTurnOf)}
      onClick={() => saveAsTest(exchanges).catch(toastError)}
    />
  );
}
