import { type ReactNode, useEffect, useRef } from 'react';
import type { ListedPair } from '../../../kit/api/client';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { Button } from '../../../kit/ui/button';
import { Field } from '../../../kit/ui/field';
import { Input, Textarea } from '../../../kit/ui/input';
import { Notice } from '../../../kit/ui/notice';
import { toast } from '../../../kit/ui/toast';
import type { Draft } from './drafts';
import { PairText } from './pair-text';
import { usePairChange } from './queries';

interface PairFormProps {
  index: string;
  draft: Draft;
  /** The pair as it is saved now. */
  saved?: ListedPair;
  /** It was opened by the last click. */
  takesFocus: boolean;
  /** With no draft, the form closes. */
  onChange(draft?: Draft): void;
  onPasteCells(text: string): void;
}

export function PairForm({
  index,
  draft,
  saved,
  takesFocus,
  onChange,
  onPasteCells,
}: PairFormProps): ReactNode {
  const { was, question, answer } = draft;
  const form = useRef<HTMLFormElement>(null);
  const isNew = !was;
  const saving = usePairChange(index, () => {
    if (isNew) toast('Added the pair at the end of its table.');
    onChange();
  });
  useEffect(() => {
    if (!takesFocus) return;
    form.current?.querySelector<HTMLElement>(isNew ? 'input' : 'textarea')?.focus();
    form.current?.scrollIntoView({ block: 'nearest' });
  }, [takesFocus, isNew]);

  const isConflict = !saving.isPending && !saving.isSuccess && JSON.stringify(was) !== JSON.stringify(saved);
  useEffect(() => {
    if (isConflict) form.current?.scrollIntoView({ block: 'nearest' });
  }, [isConflict]);
  const isWhole = Boolean(question.trim() && answer.trim());
  const save = () => {
    const wordings = draft.wordings.split('\n').filter((line) => line.trim());
    saving.mutate({ was: saved, to: { question, answer, wordings } });
  };
  const typed = (key: 'question' | 'answer' | 'wordings') => ({
    dir: 'auto',
    value: draft[key],
    readOnly: saving.isPending,
    onChange: (event: { target: { value: string } }) => onChange({ ...draft, [key]: event.target.value }),
  });
  return (
    <form
      ref={form}
      aria-label={was ? `Edit ${was.question}` : 'New pair'}
      className="flex flex-col gap-3 bg-subtle px-3.5 py-3"
      onSubmit={(event) => {
        event.preventDefault();
        if (isWhole && !isConflict && !saving.isPending) save();
      }}
      onKeyDown={(event) => {
        if (!(event.ctrlKey || event.metaKey) || !['Enter', 's'].includes(event.key)) return;
        event.preventDefault();
        event.currentTarget.requestSubmit();
      }}
    >
      <Field label="Question">
        <Input
          {...typed('question')}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text/plain');
            if (!text.trim().includes('\t')) return;
            event.preventDefault();
            onPasteCells(text);
          }}
        />
      </Field>
      <Field label="Answer">
        <Textarea rows={2} {...typed('answer')} />
      </Field>
      <Field label="Other wordings" hint="One a line. They help the bot to recognise the question.">
        <Textarea {...typed('wordings')} />
      </Field>
      {isConflict ? (
        <Notice tone="warn" title={`Someone else ${saved ? 'changed' : 'deleted or renamed'} this pair`}>
          {saved && <PairText pair={saved} isWhole />}
        </Notice>
      ) : (
        saving.error && <FailureNotice error={saving.error} />
      )}
      <div className="flex justify-end gap-1.5">
        <Button size="sm" disabled={saving.isPending} onClick={() => onChange()}>
          {isConflict ? 'Use theirs' : 'Discard'}
        </Button>
        <Button
          size="sm"
          variant="primary"
          disabled={!isWhole}
          busy={saving.isPending}
          {...(isConflict ? { onClick: save } : { type: 'submit' })}
        >
          {isConflict ? 'Keep mine' : 'Save'}
        </Button>
      </div>
    </form>
  );
}
