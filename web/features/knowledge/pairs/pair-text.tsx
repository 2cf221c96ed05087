import { termsOf } from '@repartee/shared/inbox/search';
import type { Pair } from '@repartee/shared/retrieval/pairs/table';
import type { ReactNode } from 'react';
import { cn } from '../../../kit/ui/cn';
import { Highlighted } from '../../../kit/ui/highlighted';

interface PairTextProps {
  pair: Pair;
  /** The words that were searched for. */
  words?: string;
  /** A long answer is not cut short. */
  isWhole?: boolean;
}

export function PairText({
  pair: { question, wordings, answer },
  words = '',
  isWhole,
}: PairTextProps): ReactNode {
  return (
    <div className="wrap-anywhere min-w-0 flex-1">
      <p dir="auto" className="font-semibold">
        <Highlighted text={question} terms={termsOf(words)} />
      </p>
      <p dir="auto" className={cn('whitespace-pre-line', !isWhole && !words && 'line-clamp-2')}>
        <Highlighted text={answer} terms={termsOf(words)} />
        {!answer && <span className="text-warn">No answer yet, so the bot leaves it out.</span>}
      </p>
      {wordings.length > 0 && (
        <p dir="auto" className="mt-0.5 text-muted text-sm">
          Also asked as: <Highlighted text={wordings.join(' · ')} terms={termsOf(words)} />
        </p>
      )}
    </div>
  );
}
