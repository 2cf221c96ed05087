import { answerFromIndex } from '@repartee/shared/authoring/edit/answer-from';
import type { ReactNode } from 'react';
import { edit, getBot, useBotSlice } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { Notice } from '../../kit/ui/notice';
import { toast } from '../../kit/ui/toast';
import { usesOfIndex } from './index-actions';

/** Says so when nothing answers from an index, and offers to mend that. */
export function UnusedNotice({ index, className }: { index: string; className?: string }): ReactNode {
  if (useBotSlice((bot) => usesOfIndex(bot, index).length > 0)) return null;
  const connect = () =>
    edit(`Answer from ${index}`, () => answerFromIndex(getBot(), index)) &&
    toast(`The bot now answers from ${index}. Try a question in the chat.`);
  return (
    <Notice
      tone="warn"
      title={`The bot does not answer from ${index} yet`}
      className={className}
      action={
        <Button needs="editor" size="sm" variant="primary" onClick={connect}>
          Connect it
        </Button>
      }
    >
      Once connected, it answers what no other block takes.
    </Notice>
  );
}
