import type { JsonObject } from '@repartee/shared/json';
import { DEFAULT_MODEL, noModelError } from '@repartee/shared/models/port';
import { useMutation } from '@tanstack/react-query';
import { Sparkles } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { streamed } from '../../browser/response';
import { api, type WriteScriptMessage } from '../../kit/api/client';
import { botParam, saveNow, useBot } from '../../kit/bot/store';
import { type ScriptWriterProps, useForm } from '../../kit/forms/form-context';
import { FailureNotice } from '../../kit/nav/failure-notice';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { Field } from '../../kit/ui/field';
import { count } from '../../kit/ui/format';
import { Textarea } from '../../kit/ui/input';
import { Notice } from '../../kit/ui/notice';
import { TextBlock } from '../../kit/ui/text-block';
import { ModelView } from '../models/model-view';
import { getConversation } from '../simulator/chat-store';
import { sampleOf } from './sample';

export function WriteScriptDialog({ code, onUse, onClose }: ScriptWriterProps): ReactNode {
  const bot = useBot();
  const { file } = useForm();
  const [task, setTask] = useState('');
  const [tests, setTests] = useState('');
  const [draft, setDraft] = useState({ call: 0, text: '' });
  const stopper = useRef<AbortController>(undefined);
  useEffect(() => () => stopper.current?.abort(), []);

  const names = Object.keys(bot.settings.models);
  const model = names.includes(DEFAULT_MODEL) ? DEFAULT_MODEL : names[0];
  const tool = [...bot.yaml.tool.values()].find((each) => each.file === file)?.data;

  const writing = useMutation({
    async mutationFn() {
      stopper.current = new AbortController();
      setDraft({ call: 0, text: '' });
      await saveNow();
      const samples: JsonObject = {
        vars: { ...bot.settings.vars, ...getConversation().store.getState().state.vars },
      };
      if (tool?.kind === 'script') samples.args = sampleOf({ type: 'object', ...tool.parameters });
      const json = { task, code, tests, model, samples };
      const request = api.tools.bots[':bot']['write-script'].$post(
        { param: botParam(), json },
        { init: { signal: stopper.current.signal } },
      );
      for await (const message of streamed<WriteScriptMessage>(request)) {
        if (message.type === 'done') return message;
        setDraft(({ call, text }) => ({
          call: message.call,
          text: (call === message.call ? text : '') + message.text,
        }));
      }
      throw new Error('The connection closed before the script was written.');
    },
    onError() {},
  });
  const { data: written, error, isPending } = writing;

  const footer = (
    <>
      {isPending ? (
        <Button onClick={() => stopper.current?.abort()}>Stop</Button>
      ) : (
        <Button onClick={onClose}>Cancel</Button>
      )}
      <Button
        type="submit"
        variant={written?.passed ? 'secondary' : 'primary'}
        icon={Sparkles}
        busy={isPending}
        disabled={!model || !task.trim()}
      >
        {written ? 'Write it again' : 'Write it'}
      </Button>
      {written?.code && (
        <Button
          variant={written.passed ? 'primary' : 'secondary'}
          onClick={() => {
            onUse(written.code);
            onClose();
          }}
        >
          {written.passed ? 'Use this script' : 'Use it anyway'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      size="lg"
      title="Write this script for me"
      description="A model writes it, it runs in the sandbox, and any fault goes back to be mended."
      onSubmit={() => writing.mutate()}
      {...{ onClose, footer }}
    >
      {!model && <FailureNotice error={noModelError()} />}
      <Field label="What should it do?">
        <Textarea
          rows={2}
          value={task}
          placeholder="Add up the prices in vars.basket"
          onChange={({ target }) => setTask(target.value)}
        />
      </Field>
      <Field
        label="Tests, if you like"
        hint="JavaScript, with run(variables), assert(condition, message) and assertEqual(actual, expected)."
      >
        <Textarea
          rows={2}
          spellCheck={false}
          className="font-mono text-sm"
          value={tests}
          placeholder="assertEqual(run({ vars: { basket: [{ price: 2 }, { price: 3 }] } }), 5);"
          onChange={({ target }) => setTests(target.value)}
        />
      </Field>
      {error && error.name !== 'AbortError' && <FailureNotice error={error} />}
      {isPending && draft.text && (
        <TextBlock className="text-muted">{`Round ${draft.call}\n${draft.text}`}</TextBlock>
      )}
      {written && (
        <>
          <Notice
            tone={written.passed ? 'good' : 'bad'}
            title={`${written.passed ? (tests.trim() ? 'It passed your tests' : 'It ran') : 'It still fails'} after ${count(written.attempts.length - 1, 'round')}`}
          >
            {written.feedback}
          </Notice>
          {written.code && <TextBlock>{written.code}</TextBlock>}
          <ModelView data={{ attempts: written.attempts }} />
        </>
      )}
    </Dialog>
  );
}
