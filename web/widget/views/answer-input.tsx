/** @jsxImportSource preact */
import type { InputHint } from '@repartee/shared/bot/reply';
import { type FileHint, hasAllowedEnding, mostBytes, uploadRulesOf } from '@repartee/shared/bot/uploads';
import { withCount } from '@repartee/shared/widget/texts';
import { Paperclip } from 'lucide';
import type { TargetedEvent, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  type ChoicesHint,
  isPicked,
  type PickerHint,
  pickerOf,
  tickedText,
} from '../../browser/answer-input';
import { codeOf } from '../chat';
import { usePanel } from './context';
import { Icon } from './controls';

interface Props<Hint> {
  hint: Hint;
  /** It names the control for screen readers. */
  question: string;
}

/** The control that fits a form's question. The message box takes the same answer in words. */
export function AnswerInput({ hint, question }: Props<InputHint>): VNode | null {
  if (usePanel().chat.state.status !== 'bot') return null;
  if (hint.type === 'file') return <FileInput hint={hint} />;
  if (hint.type === 'choices') return <TickBoxes {...{ hint, question }} />;
  return isPicked(hint) ? <Picker {...{ hint, question }} /> : null;
}

function Picker({ hint, question }: Props<PickerHint>): VNode {
  const { words, press } = usePanel();
  const [text, setText] = useState('');
  function submit(event: Event) {
    event.preventDefault();
    press({ text });
  }
  return (
    <form class="pills picker" onSubmit={submit}>
      <input
        {...pickerOf(hint)}
        required
        aria-label={question || words.answer}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="submit" class="choice">
        {words.choose}
      </button>
    </form>
  );
}

function TickBoxes({ hint, question }: Props<ChoicesHint>): VNode {
  const { words, press } = usePanel();
  function submit(event: TargetedEvent<HTMLFormElement>) {
    event.preventDefault();
    const text = tickedText(event.currentTarget);
    if (text) press({ text });
    else event.currentTarget.querySelector('input')?.focus();
  }
  return (
    <form class="card ticks" aria-label={question || words.answer} onSubmit={submit}>
      {hint.options.map(({ title, chosen }) => (
        <label dir="auto">
          <input type="checkbox" name="option" value={title} defaultChecked={chosen} />
          {title}
        </label>
      ))}
      <div class="bars">
        <button type="submit" class="choice">
          {words.done}
        </button>
      </div>
    </form>
  );
}

function FileInput({ hint }: { hint: FileHint }): VNode {
  const { chat, words, press } = usePanel();
  const chooser = useRef<HTMLInputElement>(null);
  const [isBusy, setBusy] = useState(false);
  const [fault, setFault] = useState('');
  const rules = uploadRulesOf(hint);
  const tooLarge = withCount(words.file_too_large, rules.megabytes);

  async function upload(file: File) {
    if (!hasAllowedEnding(file.name, rules)) return setFault(words.file_refused);
    if (file.size > mostBytes(rules)) return setFault(tooLarge);
    setFault('');
    setBusy(true);
    try {
      const attachment = await chat.upload(file);
      // The visitor may have moved on meanwhile, and the file would then answer another question.
      if (chooser.current) press({ attachment });
    } catch (error) {
      const code = codeOf(error);
      if (code === 'invalid_upload') setFault(words.file_refused);
      else setFault(code === 'rate_limited' ? words.too_many_files : words.file_failed);
    }
    setBusy(false);
  }

  function onChange({ currentTarget }: TargetedEvent<HTMLInputElement>) {
    const file = currentTarget.files?.[0];
    // The same file can then be chosen again.
    currentTarget.value = '';
    if (file) void upload(file);
  }

  return (
    <div class="upload">
      <div class="pills">
        <input ref={chooser} type="file" hidden accept={rules.endings.join()} onChange={onChange} />
        <button
          type="button"
          class="choice"
          aria-busy={isBusy}
          onClick={() => isBusy || chooser.current?.click()}
        >
          <Icon of={Paperclip} />
          {isBusy ? words.uploading : words.choose_file}
        </button>
      </div>
      <small>
        <bdi>{rules.endings.join(' ')}</bdi> · {withCount(words.file_limit, rules.megabytes)}
      </small>
      <small class="fault" role="alert">
        {fault}
      </small>
    </div>
  );
}
