import type { CitedSource } from '@repartee/shared/bot/reply';
import type { ToolUse } from '@repartee/shared/models/agent/use-tools';
import { describeSource } from '@repartee/shared/retrieval/citations';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/ui/badge';
import { count } from '../../kit/ui/format';
import { Card } from '../../kit/ui/layout';
import { formatMs } from '../../kit/ui/model-figures';
import { Notice } from '../../kit/ui/notice';
import type { Tone } from '../../kit/ui/styles';
import { inOrder, Labelled } from '../../kit/ui/text-block';
import { ValueView } from '../../kit/ui/value-view';

const outcomes: Record<ToolUse['outcome'], { tone: Tone; word: string }> = {
  done: { tone: 'good', word: 'done' },
  failed: { tone: 'bad', word: 'failed' },
  declined: { tone: 'warn', word: 'declined' },
  waiting: { tone: 'info', word: 'needs a yes' },
};

export function OutcomeBadge({ use: { outcome, output } }: { use: ToolUse }): ReactNode {
  const { tone, word } = outcomes[outcome];
  return (
    <Badge tone={tone}>
      {output && 'passages' in output ? count(output.passages.length, 'passage') : word}
    </Badge>
  );
}

function Passages({ passages }: { passages: CitedSource[] }): ReactNode {
  if (passages.length === 0) return <p className="text-muted">Nothing was found.</p>;
  return inOrder(passages, (source) => (
    <div className="border-accent border-l-2 pl-2.5">
      <p className="font-medium text-sm">{describeSource(source)}</p>
      <p className="wrap-anywhere whitespace-pre-wrap text-muted text-sm">{source.passage}</p>
    </div>
  ));
}

/** One call of a tool. `children` go at its end. */
export function ToolUseView({ use, children }: { use: ToolUse; children?: ReactNode }): ReactNode {
  const { call, outcome, output, message, ms } = use;
  return (
    <Card role="group" aria-label={`Call of ${call.name}`} className="flex flex-col gap-2.5">
      <div className="flex items-center gap-2">
        <span className="truncate font-mono font-semibold text-sm">{call.name}</span>
        <OutcomeBadge use={use} />
        <span className="ml-auto shrink-0 text-muted text-sm tabular-nums">{formatMs(ms)}</span>
      </div>
      <Labelled label="Arguments">
        <ValueView value={call.arguments} />
      </Labelled>
      {message && <Notice tone={outcome === 'failed' ? 'bad' : 'info'}>{message}</Notice>}
      {output && (
        <Labelled label="Result">
          {'value' in output ? <ValueView value={output.value} /> : <Passages passages={output.passages} />}
        </Labelled>
      )}
      {children}
    </Card>
  );
}
