import type { Cell } from '@repartee/shared/testing/prompt-eval/run';
import { answerHtml } from '@repartee/shared/text/answer-html';
import { partialHtml } from '@repartee/shared/text/partial-html';
import { ScanSearch } from 'lucide-react';
import { type ReactNode, use, useMemo, useState } from 'react';
import { ChatActionsContext } from '../../../kit/chat/actions';
import { TextBubble } from '../../../kit/chat/bubbles';
import { Badge } from '../../../kit/ui/badge';
import { IconButton } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { Dialog } from '../../../kit/ui/dialog';
import { count } from '../../../kit/ui/format';
import { Kbd } from '../../../kit/ui/kbd';
import { PanelBody } from '../../../kit/ui/layout';
import { formatCost, formatMs, ScriptedBadge } from '../../../kit/ui/model-figures';
import { Notice } from '../../../kit/ui/notice';
import { Spinner } from '../../../kit/ui/spinner';
import { inOrder, TextBlock } from '../../../kit/ui/text-block';
import { useCitedSource } from '../../knowledge/cited-source';
import { Skipped, ToolCalls } from '../compare/run-cell';
import { MessageList } from '../preview/message-list';
import type { Answer } from './answers';

// An answer fills its column here, and is not a bubble.
const PLAIN = '[&_[data-from]]:max-w-none [&_[data-from]]:bg-transparent [&_[data-from]]:p-0';

interface AnswerProps {
  answer: Answer | undefined;
  isRunning: boolean;
  isStale: boolean;
}

export function AnswerView({ answer, isRunning, isStale }: AnswerProps): ReactNode {
  const { cell, written = '' } = answer ?? {};
  const isWriting = answer !== undefined && !cell && isRunning;
  const { openSource, dialog } = useCitedSource();
  const usual = use(ChatActionsContext);
  const actions = useMemo(() => ({ ...usual, openSource }), [usual, openSource]);
  return (
    <PanelBody
      role="group"
      aria-label="Answer"
      aria-busy={isWriting}
      className={cn('flex h-[42%] flex-none flex-col gap-1 border-t bg-canvas py-2 *:shrink-0', PLAIN)}
    >
      {!answer && (
        <p className="m-auto text-muted text-sm">
          <Kbd keys="Mod+Enter" /> writes the answer here.
        </p>
      )}
      {answer && (
        <div className="flex min-h-6 items-center gap-1.5">
          {isWriting && <Spinner />}
          {!cell && !isWriting && <Badge>Stopped</Badge>}
          {cell && <Score cell={cell} />}
          {cell && <Skipped cell={cell} />}
          {cell && cell.output === undefined && cell.error === undefined && <Badge>not sent</Badge>}
          {isStale && <Badge title="The prompt or the inputs have changed since">out of date</Badge>}
          {cell && <Figures cell={cell} />}
        </div>
      )}
      <ChatActionsContext value={actions}>
        {cell ? <Outcome cell={cell} /> : <TextBubble text={written} html={partialHtml(written)} />}
      </ChatActionsContext>
      {dialog}
    </PanelBody>
  );
}

function Score({ cell: { results, scripted } }: { cell: Cell }): ReactNode {
  const passes = results.filter(({ verdict }) => verdict === 'pass').length;
  const hasFailed = results.some(({ verdict }) => verdict === 'fail');
  return (
    <>
      {results.length > 0 && (
        <Badge tone={hasFailed ? 'bad' : passes === results.length ? 'good' : 'warn'}>
          {passes} of {count(results.length, 'check')}
        </Badge>
      )}
      {scripted && <ScriptedBadge />}
    </>
  );
}

function Figures({ cell: { ms, cost, messages, output } }: { cell: Cell }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const figures = [ms !== undefined && formatMs(ms), typeof cost === 'number' && formatCost(cost)];
  return (
    <span className="-mr-2 ml-auto flex shrink-0 items-center gap-0.5 text-muted text-sm tabular-nums">
      {figures.filter(Boolean).join(' · ')}
      {output !== undefined && messages.length > 0 && (
        <IconButton size="sm" icon={ScanSearch} label="What the model saw" onClick={() => setOpen(true)} />
      )}
      {isOpen && (
        <Dialog size="lg" title="What the model saw" onClose={() => setOpen(false)}>
          <MessageList messages={messages} />
        </Dialog>
      )}
    </span>
  );
}

function indented(text: string): string | undefined {
  try {
    return /^\s*[[{]/.test(text) ? JSON.stringify(JSON.parse(text), null, 2) : undefined;
  } catch {
    return undefined;
  }
}

function Outcome({ cell }: { cell: Cell }): ReactNode {
  const { output, error, citations, results, messages } = cell;
  const json = output && indented(output);
  return (
    <>
      {error !== undefined && (
        <Notice tone="bad" className="text-sm">
          {error}
        </Notice>
      )}
      {inOrder(
        results.filter(({ verdict }) => verdict !== 'pass'),
        ({ verdict, reason }) => (
          <p className={cn('text-sm', verdict === 'fail' ? 'text-bad' : 'text-warn')}>{reason}</p>
        ),
      )}
      <ToolCalls cell={cell} />
      {json && <TextBlock>{json}</TextBlock>}
      {output && !json && (
        <TextBubble text={output} html={answerHtml(output, citations ?? [])} citations={citations} />
      )}
      {output === undefined && error === undefined && <MessageList messages={messages} />}
    </>
  );
}
