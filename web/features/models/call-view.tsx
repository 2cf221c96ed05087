import { type ModelCall, totalsOf } from '@repartee/shared/models/calls';
import type { ChatResult, Message, ToolCall } from '@repartee/shared/models/port';
import { cutNotes, cutOf } from '@repartee/shared/models/unfinished';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/ui/badge';
import { count } from '../../kit/ui/format';
import { Disclosure } from '../../kit/ui/layout';
import { ModelFigures } from '../../kit/ui/model-figures';
import { Notice } from '../../kit/ui/notice';
import type { Tone } from '../../kit/ui/styles';
import { inOrder, Labelled, TextBlock } from '../../kit/ui/text-block';

const roleTones: Record<Message['role'], Tone> = {
  system: 'neutral',
  user: 'accent',
  assistant: 'good',
  tool: 'info',
};

const spellCall = ({ name, arguments: args }: ToolCall) => `${name}(${JSON.stringify(args)})`;

function MessageView({ message }: { message: Message }): ReactNode {
  const extras = [
    ...(message.role === 'assistant' ? (message.toolCalls ?? []).map(spellCall) : []),
    ...(message.role === 'user' ? (message.images ?? []).map((url) => `Image: ${url.slice(0, 120)}`) : []),
  ];
  const label = (
    <>
      <Badge tone={roleTones[message.role]}>{message.role}</Badge>
      {message.role === 'tool' && message.name}
    </>
  );
  return (
    <Labelled label={label}>
      {message.content && <TextBlock>{message.content}</TextBlock>}
      {extras.length > 0 && <TextBlock className="text-accent-ink">{extras.join('\n')}</TextBlock>}
    </Labelled>
  );
}

/** One call of a model: exactly what was sent, then what came back. */
export function CallView({ call, title }: { call: ModelCall; title: string }): ReactNode {
  const { request, result, error } = call;
  const { messages, tools, schema } = request;
  const cut = result && cutOf(result);
  const warnings = [...(result?.receipt.setbacks ?? []), ...(cut ? [cutNotes[cut]] : [])];
  return (
    <section aria-label={title} className="flex min-w-0 flex-col gap-3">
      <div className="flex flex-wrap items-baseline gap-x-2">
        <h3 className="font-semibold">{title}</h3>
        {result && (
          <span className="text-muted text-sm">{`${result.receipt.provider} · ${result.receipt.model}`}</span>
        )}
        <span className="ml-auto">{result && <ModelFigures totals={totalsOf([call])} />}</span>
      </div>
      {error && <Notice tone="bad">{error}</Notice>}
      {inOrder(warnings, (warning) => (
        <Notice tone="warn">{warning}</Notice>
      ))}
      {inOrder(messages, (message) => (
        <MessageView message={message} />
      ))}
      {tools && tools.length > 0 && (
        <Disclosure
          summary={`${count(tools.length, 'tool')} offered${request.toolChoice === 'none' ? ', but forbidden in this call' : ''}`}
        >
          <TextBlock>{JSON.stringify(tools, null, 2)}</TextBlock>
        </Disclosure>
      )}
      {schema && (
        <Disclosure summary="Native schema">
          <TextBlock>{JSON.stringify(schema, null, 2)}</TextBlock>
        </Disclosure>
      )}
      {result && <Answer result={result} />}
    </section>
  );
}

function Answer({ result: { text, reasoning, toolCalls, raw } }: { result: ChatResult }): ReactNode {
  return (
    <div className="flex flex-col gap-3 border-t pt-3">
      {reasoning && (
        <Disclosure summary="Reasoning, kept out of the reply">
          <TextBlock>{reasoning}</TextBlock>
        </Disclosure>
      )}
      <Labelled label="The model's reply">
        <TextBlock className="bg-accent-soft">
          {[text, ...toolCalls.map(spellCall)].filter(Boolean).join('\n') || '(empty)'}
        </TextBlock>
      </Labelled>
      {raw && (
        <Disclosure summary={count(raw.length, 'raw chunk')}>
          <TextBlock className="text-xs">{raw.map((chunk) => JSON.stringify(chunk)).join('\n')}</TextBlock>
        </Disclosure>
      )}
    </div>
  );
}
