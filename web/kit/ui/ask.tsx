import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { Button } from './button';
import { Dialog } from './dialog';
import { Field } from './field';
import { Input } from './input';

const useQuestion = create<{ dialog: ReactNode }>(() => ({ dialog: null }));

export function QuestionHost(): ReactNode {
  return useQuestion((state) => state.dialog);
}

export function ask<Answer>(draw: (answer: (value: Answer) => void) => ReactNode): Promise<Answer> {
  return new Promise((resolve) => {
    const dialog = draw((value) => {
      useQuestion.setState({ dialog: null });
      resolve(value);
    });
    useQuestion.setState({ dialog });
  });
}

interface Confirmation {
  title: string;
  description?: ReactNode;
  /** More below the description, such as what refers to the thing. */
  details?: ReactNode;
  /** The verb on the button. */
  action: string;
  danger?: boolean;
}

export function askToConfirm({
  title,
  description,
  details,
  action,
  danger,
}: Confirmation): Promise<boolean> {
  return ask((answer) => (
    <Dialog
      size="sm"
      {...{ title, description }}
      onClose={() => answer(false)}
      footer={
        <>
          <Button onClick={() => answer(false)}>Cancel</Button>
          <Button variant={danger ? 'danger' : 'primary'} onClick={() => answer(true)}>
            {action}
          </Button>
        </>
      }
    >
      {details}
    </Dialog>
  ));
}

interface NameQuestion {
  title: string;
  action: string;
  description?: ReactNode;
  label?: string;
  hint?: string;
  initial?: string;
  placeholder?: string;
  /** Says what is wrong with a name, or nothing. */
  validate?(name: string): string | undefined;
}

/** Resolves to the trimmed name, or to undefined when cancelled. */
export function askForName(question: NameQuestion): Promise<string | undefined> {
  return ask((answer) => <NameDialog key={question.title} {...question} answer={answer} />);
}

function NameDialog(props: NameQuestion & { answer(name: string | undefined): void }): ReactNode {
  const {
    title,
    description,
    action,
    label = 'Name',
    hint,
    initial = '',
    placeholder,
    validate,
    answer,
  } = props;
  const [text, setText] = useState(initial);
  const [tried, setTried] = useState(false);
  const name = text.trim();
  const error = name ? validate?.(name) : 'This cannot be empty.';
  return (
    <Dialog
      size="sm"
      {...{ title, description }}
      onClose={() => answer(undefined)}
      onSubmit={() => (error ? setTried(true) : answer(name))}
      footer={
        <>
          <Button onClick={() => answer(undefined)}>Cancel</Button>
          <Button type="submit" variant="primary">
            {action}
          </Button>
        </>
      }
    >
      <Field label={label} hint={hint} error={tried ? error : undefined}>
        <Input
          value={text}
          placeholder={placeholder}
          spellCheck={false}
          onChange={(event) => setText(event.target.value)}
        />
      </Field>
    </Dialog>
  );
}
