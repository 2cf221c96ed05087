import { recordingPath } from '@repartee/shared/bot/schema/test-file';
import { wantsRecording } from '@repartee/shared/testing/record-again';
import { CircleDot } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBotSlice } from '../../kit/bot/store';
import { Button } from '../../kit/ui/button';
import { RecordDialog } from './record-dialog';
import { useIsRunning, useResults } from './results';

/** Shown when any test has outside calls, recorded or not. */
export function RecordAllButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const files = useBotSlice((bot) => bot.files);
  const results = useResults(({ report }) => report?.tests);
  const isRunning = useIsRunning();
  const tests = results?.filter((test) => files.has(recordingPath(test.id)) || wantsRecording(test)) ?? [];
  return (
    <>
      {tests.length > 0 && (
        <Button
          needs="editor"
          size="sm"
          icon={CircleDot}
          className="mt-2 shrink-0"
          disabled={isRunning}
          onClick={() => setOpen(true)}
        >
          Record all again
        </Button>
      )}
      {isOpen && <RecordDialog tests={tests} onClose={() => setOpen(false)} />}
    </>
  );
}
