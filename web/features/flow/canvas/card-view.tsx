import { type CardKind, rowAt, splitName } from '@repartee/shared/bot/graph/cards';
import { Handle, type NodeProps, Position, useViewportStore } from '@xyflow/react';
import { BookOpen, Box, type LucideIcon, MessagesSquare, Plus } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { useCan } from '../../../kit/ui/actor';
import { Badge } from '../../../kit/ui/badge';
import { cn } from '../../../kit/ui/cn';
import { toneIcons } from '../../../kit/ui/notice';
import { FOOTER_HEIGHT, HEADER_HEIGHT, INTENTS_HEIGHT } from '../layout/geometry';
import { AddRowPicker, addRowLabel } from './add-row';
import type { CardNode, CardView } from './elements';
import { RowView, toneOf } from './row-view';

export const cardKinds: Record<CardKind, { noun: string; icon: LucideIcon }> = {
  context: { noun: 'Context', icon: Box },
  story: { noun: 'Story', icon: BookOpen },
  script: { noun: 'Reply script', icon: MessagesSquare },
};

/** Below this, rows could not be read, and a large bot would have thousands in view. */
const OUTLINE_ZOOM = 0.25;

export function CardNodeView({ data }: NodeProps<CardNode>): ReactNode {
  return <CardBody view={data} />;
}

// Its position is not among its props, so a drag moves it without drawing it again.
const CardBody = memo(function CardBody({ view }: { view: CardView }): ReactNode {
  const { card, selected, selectedRow, isActive, isBroken } = view;
  const isOutline = useViewportStore(({ transform }) => transform[2] < OUTLINE_ZOOM);
  return (
    <article
      aria-label={`${cardKinds[card.kind].noun} ${card.name}`}
      className={cn(
        'flex size-full flex-col rounded-xl bg-surface shadow-card ring-1 ring-line-strong in-data-connecting:hover:ring-2 in-data-connecting:hover:ring-accent',
        isActive && 'outline-3 outline-good/20 outline-offset-1 ring-good',
        isBroken && 'ring-bad',
        isOutline && (selected ? 'bg-accent-soft' : 'bg-line'),
        selected && (selectedRow ? !isActive && 'ring-accent-ink' : 'ring-2 ring-accent-ink'),
      )}
    >
      <Handle type="target" position={Position.Left} isConnectable={false} className="opacity-0" />
      {isOutline ? <Outline view={view} /> : <Details view={view} />}
    </article>
  );
});

function Outline({ view: { card, problems } }: { view: CardView }): ReactNode {
  return (
    <>
      <span
        className={cn(
          'wrap-anywhere overflow-hidden p-3 font-semibold text-[40px] leading-none',
          problems && 'text-bad',
        )}
      >
        {splitName(card.name).leaf}
      </span>
      {card.rows.map(({ id }) => (
        <Handle
          key={id}
          id={id}
          type="source"
          position={Position.Right}
          isConnectable={false}
          className="opacity-0"
        />
      ))}
    </>
  );
}

function Details({ view }: { view: CardView }): ReactNode {
  const canEdit = useCan('editor');
  const { card, selectedRow, matchedRow, problems = [], isBroken } = view;
  const [fault] = problems;
  const error = isBroken && (
    <p
      className={cn(
        'wrap-anywhere rounded-b-xl border-t bg-bad-soft px-3 py-1.5 text-bad text-sm',
        card.readable ? 'flex items-center' : 'flex-1',
      )}
      style={card.readable ? { height: FOOTER_HEIGHT } : undefined}
    >
      <span className={card.readable ? 'truncate' : 'line-clamp-4'}>
        {fault ? `Line ${fault.line}: ${fault.message}` : 'Its file cannot be read.'}
      </span>
    </p>
  );
  return (
    <>
      <Header view={view} />
      {card.kind === 'story' && card.readable && <Intents name={card.name} />}
      <ol className={cn('empty:hidden', isBroken && 'grayscale')}>
        {card.rows.map((row) => (
          <RowView
            key={row.id}
            row={row}
            isSelected={row.id === selectedRow}
            isLit={row.id === matchedRow}
            problem={problems.find(({ path }) => path && rowAt(card, path) === row)}
          />
        ))}
      </ol>
      {error}
      {!isBroken && card.kind !== 'script' && (
        <AddRowPicker card={card}>
          <button
            type="button"
            tabIndex={-1}
            data-add
            disabled={!canEdit}
            style={{ height: FOOTER_HEIGHT }}
            className="nodrag flex shrink-0 items-center gap-1 rounded-b-xl border-t px-2.5 text-muted text-sm outline-none hover:bg-canvas hover:text-ink disabled:invisible"
          >
            <Plus aria-hidden className="size-3.5" />
            {addRowLabel(card)}
          </button>
        </AddRowPicker>
      )}
    </>
  );
}

function Header({ view: { card, isStart, isQuestion, isActive, problems } }: { view: CardView }): ReactNode {
  const { folder, leaf } = splitName(card.name);
  const Icon = cardKinds[card.kind].icon;
  const ProblemIcon = problems && toneIcons[toneOf(problems)];
  return (
    <div
      data-header
      title={card.name}
      style={{ height: HEADER_HEIGHT }}
      className="flex shrink-0 items-center gap-1.5 px-3"
    >
      {card.kind !== 'context' && <Icon aria-hidden className="size-3.5 text-muted" />}
      <span className="flex min-w-0 flex-1 gap-1 font-semibold">
        {folder && <span className="min-w-0 shrink-999 truncate text-muted">{folder} /</span>}
        <span className="truncate">{leaf}</span>
      </span>
      {problems && ProblemIcon && (
        <Badge tone={toneOf(problems)} title={problems.map(({ message }) => message).join('\n')}>
          <ProblemIcon aria-hidden />
          {problems.length}
          <span className="sr-only"> {problems.length === 1 ? 'problem' : 'problems'}</span>
        </Badge>
      )}
      {isStart && <Badge>start</Badge>}
      {isQuestion && !isActive && <Badge>question</Badge>}
      {isActive && (
        <Badge tone="good">
          <span className="size-1.5 rounded-full bg-good" />
          active
        </Badge>
      )}
    </div>
  );
}

function Intents({ name }: { name: string }): ReactNode {
  const data = useBotSlice((bot) => bot.yaml.story.get(name)?.data);
  return (
    <div style={{ height: INTENTS_HEIGHT }} className="flex shrink-0 items-center gap-1.5 border-t px-3">
      <Badge tone="accent">intent</Badge>
      <span className="truncate">{[data?.intent ?? name, ...(data?.starters ?? [])].join(', ')}</span>
    </div>
  );
}
