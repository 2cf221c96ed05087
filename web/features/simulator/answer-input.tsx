import type { InputHint } from '@repartee/shared/bot/reply';
import {
  attachmentType,
  type FileHint,
  hasAllowedEnding,
  mostBytes,
  uploadRulesOf,
} from '@repartee/shared/bot/uploads';
import { Paperclip } from 'lucide-react';
import { createElement, type FormEvent, type ReactNode, useRef, useState } from 'react';
import {
  type ChoicesHint,
  isPicked,
  type PickerHint,
  pickerOf,
  readablePick,
  tickedText,
} from '../../browser/answer-input';
import { choiceLooks } from '../../kit/chat/choices';
import { COMPOSER_ID } from '../../kit/nav/panels';
import { Input } from '../../kit/ui/input';
import { getConversation } from './chat-store';

interface Props<Hint> {
  hint: Hint;
  question: string;
}

/** The control goes once it is used, so the focus moves on. */
function answer(...sent: Parameters<ReturnType<typeof getConversation>['send']>): void {
  getConversation().send(...sent);
  document.getElementById(COMPOSER_ID)?.focus();
}

/** The control that the widget would show under a form's question. */
export function AnswerInput({ hint, question }: Props<InputHint>): ReactNode {
  if (hint.type === 'file') return <FileInput hint={hint} />;
  if (hint.type === 'choices') return <TickBoxes {...{ hint, question }} />;
  return isPicked(hint) && <Picker {...{ hint, question }} />;
}

function Picker({ hint, question }: Props<PickerHint>): ReactNode {
  const [text, setText] = useState('');
  function submit(event: FormEvent) {
    event.preventDefault();
    answer({ text }, readablePick(text, 'en'));
  }
  return (
    <form className="flex flex-wrap gap-1.5" onSubmit={submit}>
      <Input
        {...pickerOf(hint)}
        required
        aria-label={question || 'Your answer'}
        className="w-auto"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button type="submit" className={choiceLooks.button}>
        Choose
      </button>
    </form>
  );
}

function TickBoxes({ hint, question }: Props<ChoicesHint>): ReactNode {
  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const text = tickedText(event.currentTarget);
    if (text) answer({ text });
    else event.currentTarget.querySelector('input')?.focus();
  }
  const boxes = hint.options.map(({ title, chosen }) => (
    <label className="wrap-anywhere flex min-h-8 items-center gap-2 px-3 hover:bg-subtle">
      <input
        type="checkbox"
        name="option"
        value={title}
        defaultChecked={chosen}
        className="size-4 shrink-0 accent-accent"
      />
      {title}
    </label>
  ));
  return (
    <form
      aria-label={question || 'Your answer'}
      className="w-56 overflow-hidden rounded-xl border"
      onSubmit={submit}
    >
      {createElement('div', { className: 'py-1' }, ...boxes)}
      <button type="submit" className={choiceLooks.bar}>
        Done
      </button>
    </form>
  );
}

/** The file stays on this machine. The bot gets its name and type, and no address. */
function FileInput({ hint }: { hint: FileHint }): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState('');
  const rules = uploadRulesOf(hint);
  function take({ name, size }: File) {
    if (!hasAllowedEnding(name, rules)) setFault('A visitor could not upload this kind of file.');
    else if (size > mostBytes(rules)) setFault('A visitor could not upload a file this large.');
    else answer({ attachment: { type: attachmentType(name), name } });
  }
  return (
    <div className="flex flex-col items-start gap-1">
      <input
        ref={chooser}
        type="file"
        hidden
        accept={rules.endings.join()}
        onChange={({ target }) => {
          if (target.files?.[0]) take(target.files[0]);
          target.value = '';
        }}
      />
      <button type="button" className={choiceLooks.button} onClick={() => chooser.current?.click()}>
        <Paperclip aria-hidden className="size-3.5" /> Choose a file
      </button>
      <p className="text-muted text-xs">
        {rules.endings.join(' ')} · up to {rules.megabytes} MB
      </p>
      <p role="alert" className="text-bad text-sm empty:hidden">
        {fault}
      </p>
    </div>
  );
}
