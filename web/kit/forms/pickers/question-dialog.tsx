import {
  type AnswerKindName,
  answerKinds,
  answerVariable,
  defaultRetry,
  questionYaml,
} from '@repartee/shared/authoring/edit/question';
import { type ReactNode, useState } from 'react';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { Input } from '../../ui/input';
import { Select } from '../../ui/select';
import { Checkbox } from '../../ui/toggles';
import { asName, type NewCard, type NewCardRequest } from './creators';

const answerOptions = (Object.keys(answerKinds) as AnswerKindName[]).map((value) => ({
  value,
  label: answerKinds[value].label,
}));

export function QuestionDialog({
  typed = '',
  validate,
  onDone,
}: NewCardRequest & { onDone(card: NewCard | undefined): void }): ReactNode {
  // What was typed into the picker may be the question itself, or its name.
  const isSentence = /[\s?]/.test(typed);
  const [text, setText] = useState(isSentence ? typed : '');
  const [name, setName] = useState(isSentence ? '' : typed);
  const [answer, setAnswer] = useState<AnswerKindName>('text');
  const [retry, setRetry] = useState('');
  const [canCancel, setCanCancel] = useState(true);
  const [isTried, setTried] = useState(false);
  const leaf = asName(name);
  const usualRetry = defaultRetry({ answer, canCancel });
  const textFault = text.trim() ? undefined : 'Write what the bot asks.';
  const nameFault = leaf ? validate(leaf) : 'Give it a short name, such as day.';

  function create() {
    if (textFault || nameFault) return setTried(true);
    const question = { name: leaf, text: text.trim(), answer, retry: retry.trim(), canCancel };
    onDone({ leaf, yaml: questionYaml(question) });
  }

  return (
    <Dialog
      size="sm"
      title="New question"
      description="It becomes a card, where all of this can be changed."
      onClose={() => onDone(undefined)}
      onSubmit={create}
      footer={
        <>
          <Button onClick={() => onDone(undefined)}>Cancel</Button>
          <Button type="submit" variant="primary">
            Create
          </Button>
        </>
      }
    >
      <Field label="The bot asks" error={isTried ? textFault : undefined}>
        <Input
          value={text}
          placeholder="Which day suits you?"
          onChange={(event) => setText(event.target.value)}
        />
      </Field>
      <Field
        label="Name"
        hint={`Replies can use the answer as {{ vars.${answerVariable(leaf || 'day')} }}.`}
        error={isTried ? nameFault : undefined}
      >
        <Input
          value={name}
          placeholder="day"
          spellCheck={false}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
      <Field label="The answer is">
        <Select<AnswerKindName> value={answer} options={answerOptions} onChange={setAnswer} />
      </Field>
      {usualRetry && (
        <Field label="After a wrong answer, the bot says">
          <Input value={retry} placeholder={usualRetry} onChange={(event) => setRetry(event.target.value)} />
        </Field>
      )}
      <Checkbox label="Typing “cancel” leaves the question" checked={canCancel} onChange={setCanCancel} />
    </Dialog>
  );
}
