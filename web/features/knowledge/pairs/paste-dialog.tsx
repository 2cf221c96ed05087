import { messageOf } from '@repartee/shared/errors';
import { pastedPairs } from '@repartee/shared/retrieval/pairs/file';
import type { Pair } from '@repartee/shared/retrieval/pairs/table';
import { wordingKey } from '@repartee/shared/retrieval/pairs/wording-key';
import { type ReactNode, useMemo } from 'react';
import type { ListedPair } from '../../../kit/api/client';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { count } from '../../../kit/ui/format';
import { Textarea } from '../../../kit/ui/input';
import { Notice } from '../../../kit/ui/notice';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { DialogButtons } from '../dialog-buttons';
import { PairText } from './pair-text';
import { usePairChange } from './queries';

const NONE_FOUND = 'No pairs were found. Copy two columns, the questions and then their answers.';

interface PasteDialogProps {
  index: string;
  known: ListedPair[];
  /** The caller holds it, so that closing the dialog loses nothing. */
  text: string;
  onText(text: string): void;
  onClose(): void;
}

function read(text: string): { pairs: Pair[]; problem?: string } {
  try {
    const pairs = text.trim() ? pastedPairs(text) : [];
    return { pairs, problem: text.trim() && pairs.length === 0 ? NONE_FOUND : undefined };
  } catch (error) {
    return { pairs: [], problem: messageOf(error) };
  }
}

export function PastePairsDialog({ index, known, text, onText, onClose }: PasteDialogProps): ReactNode {
  const { pairs, problem } = useMemo(() => read(text), [text]);
  const paged = usePaged(pairs, 20);
  const adding = usePairChange(index, () => {
    onText('');
    onClose();
  });
  const asked = new Set(known.flatMap(({ question, found }) => (found ? [] : wordingKey(question))));
  const repeats = pairs.filter(({ question }) => asked.size === asked.add(wordingKey(question)).size).length;
  return (
    <Dialog
      title="Paste questions and answers"
      size="lg"
      onClose={onClose}
      onSubmit={() => adding.mutate({ add: pairs })}
      footer={
        <DialogButtons
          action={pairs.length > 0 ? `Add ${count(pairs.length, 'pair')}` : 'Add'}
          disabled={pairs.length === 0}
          busy={adding.isPending}
          onClose={onClose}
        />
      }
    >
      <Field
        label="Cells or text"
        error={problem}
        hint="From a spreadsheet: a column of questions, one of answers and, if you like, one of other wordings. Text with Q: and A: works too."
      >
        <Textarea
          rows={4}
          className="max-h-28"
          value={text}
          onChange={(event) => onText(event.target.value)}
        />
      </Field>
      {adding.error && <FailureNotice error={adding.error} />}
      {repeats > 0 && (
        <Notice tone="warn">
          {count(repeats, 'question is', 'questions are')} there already, or pasted twice. The last answer
          replaces the one before.
        </Notice>
      )}
      {pairs.length > 0 && (
        <div
          // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
          tabIndex={0}
          className="max-h-56 divide-y overflow-y-auto rounded-lg border *:px-3 *:py-2"
        >
          {paged.shown.map((pair, at) => (
            <PairText key={at} pair={pair} />
          ))}
          <ShowMore paged={paged} />
        </div>
      )}
    </Dialog>
  );
}
