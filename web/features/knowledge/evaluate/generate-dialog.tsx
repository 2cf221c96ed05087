import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { streamed } from '../../../browser/response';
import type { GenerationMessage } from '../../../kit/api/client';
import { saveNow } from '../../../kit/bot/store';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { goTo } from '../../../kit/nav/places';
import { ProgressBar } from '../../../kit/ui/bars';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Input } from '../../../kit/ui/input';
import { Notice } from '../../../kit/ui/notice';
import { Select } from '../../../kit/ui/select';
import { DialogButtons } from '../dialog-buttons';
import { indexParam, searchApi } from '../queries';
import { useModelNames } from './model-names';
import { addQuestions, type OpenSet } from './question-sets';

export function GenerateDialog({
  index,
  set,
  onClose,
}: {
  index: string;
  set: OpenSet;
  onClose(): void;
}): ReactNode {
  const models = useModelNames();
  const [model, setModel] = useState(models[0]);
  const [amount, setAmount] = useState('20');
  const [share, setShare] = useState<number>();
  const [controller] = useState(() => new AbortController());
  const writing = useMutation({
    async mutationFn() {
      await saveNow();
      const request = { param: indexParam(index), json: { count: Number(amount), model } };
      for await (const message of streamed<GenerationMessage>(
        searchApi.questions.$post(request, { init: { signal: controller.signal } }),
      )) {
        if (message.type === 'progress') setShare(message.share);
        else addQuestions(set, [message.question], 'written by a model');
      }
    },
    onSuccess: onClose,
    onError() {},
  });
  const stop = () => {
    controller.abort();
    onClose();
  };
  return (
    <Dialog
      title="Write questions with a model"
      description="It reads chunks from all over the index and writes a question and an answer for each. They are marked model-labelled, for you to review."
      size="sm"
      onClose={stop}
      onSubmit={writing.mutate}
      footer={<DialogButtons action="Write" disabled={!model} busy={writing.isPending} onClose={stop} />}
    >
      {models.length === 0 ? (
        <Notice
          action={
            <Button size="sm" onClick={() => goTo('settings/models')}>
              Add a model
            </Button>
          }
        >
          This bot has no model yet.
        </Notice>
      ) : (
        <div className="grid grid-cols-2 gap-3">
          <Field label="Model">
            <Select value={model} onChange={setModel} options={models} />
          </Field>
          <Field label="How many">
            <Input
              type="number"
              required
              min={1}
              max={500}
              value={amount}
              onChange={(event) => setAmount(event.target.value)}
            />
          </Field>
        </div>
      )}
      {writing.isPending && <ProgressBar value={share} label="Writing questions" />}
      {writing.error && <FailureNotice error={writing.error} />}
    </Dialog>
  );
}
