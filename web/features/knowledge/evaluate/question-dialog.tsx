import { asList } from '@repartee/shared/bot/schema/fields';
import type { Question } from '@repartee/shared/bot/schema/question-set';
import { type ReactNode, useState } from 'react';
import type { IndexStatus } from '../../../kit/api/client';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Input, Textarea } from '../../../kit/ui/input';
import { TagInput } from '../../../kit/ui/tag-input';
import { Checkbox } from '../../../kit/ui/toggles';
import { DialogButtons } from '../dialog-buttons';
import { addQuestions, editSet, type OpenSet } from './question-sets';

interface QuestionDialogProps {
  status: IndexStatus;
  set: OpenSet;
  /** The question to edit; a new one when left out. */
  at?: number;
  onClose(): void;
}

export function QuestionDialog({ status, set, at, onClose }: QuestionDialogProps): ReactNode {
  const [draft, setDraft] = useState<Question>(set.questions?.[at ?? -1] ?? { question: '' });
  const change = (changes: Partial<Question>) => setDraft({ ...draft, ...changes });
  const submit = () => {
    const value = { ...draft, reviewed: true };
    const isSaved =
      at === undefined
        ? addQuestions(set, [value])
        : editSet('Edit a question', set, [{ op: 'set', path: ['questions', at], value }]);
    if (isSaved) onClose();
  };
  return (
    <Dialog
      title={at === undefined ? 'New question' : 'Review the question'}
      onClose={onClose}
      onSubmit={submit}
      footer={<DialogButtons action="Save" disabled={!draft.question.trim()} onClose={onClose} />}
    >
      <Field label="Question">
        <Input value={draft.question} onChange={(event) => change({ question: event.target.value })} />
      </Field>
      <Checkbox
        label="The documents do not answer it"
        hint="Declining is then the right answer."
        checked={draft.unanswerable ?? false}
        onChange={(checked) => change({ unanswerable: checked || undefined })}
      />
      {!draft.unanswerable && (
        <>
          <Field label="Reference answer" hint="What a judging model compares the bot's answer with.">
            <Textarea
              value={draft.answer ?? ''}
              onChange={(event) => change({ answer: event.target.value || undefined })}
            />
          </Field>
          <Field label="Source passage" hint="Copied from the document. The search should find it.">
            <Textarea
              value={draft.passage ?? ''}
              onChange={(event) => change({ passage: event.target.value || undefined })}
            />
          </Field>
          <Field label="Source documents" hint="File names, or ids of records.">
            <TagInput
              value={asList(draft.document ?? [])}
              options={status.files.map(({ name }) => name)}
              onChange={(names) => change({ document: names.length > 1 ? names : names[0] })}
            />
          </Field>
        </>
      )}
    </Dialog>
  );
}
