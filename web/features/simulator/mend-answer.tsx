import type { TraceStep } from '@repartee/shared/dialogue/trace';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { Button } from '../../kit/ui/button';

const AnswerDialog = lazy(async () => ({
  default: (await import('../knowledge/pairs/answer-dialog')).AnswerDialog,
}));

/** Under a reply from the documents, or a miss: the way to a better answer next time. */
export function MendAnswer({ asked, trace }: { asked: string; trace: TraceStep[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const data = trace.flatMap(({ detail }) => (detail?.type === 'knowledge' ? detail.data : [])).at(-1);
  const isFound = data?.status === 'found_in_context';
  if (!data || (!isFound && data.status !== 'not_found_in_context')) return null;
  const title = isFound ? 'Correct this answer' : 'Teach this question';
  return (
    <>
      <Button
        needs="editor"
        variant="ghost"
        size="sm"
        className="h-6 px-1.5 text-xs"
        onClick={() => setOpen(true)}
      >
        {title}
      </Button>
      <Suspense>
        {isOpen && <AnswerDialog {...{ asked, title }} given={data.pair} onClose={() => setOpen(false)} />}
      </Suspense>
    </>
  );
}
