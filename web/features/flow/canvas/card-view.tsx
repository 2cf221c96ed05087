import { Handle, type NodeProps, Position, useUpdateNodeInternals, useViewportStore } from '@xyflow/react';
import { memo, type ReactNode, useEffect, useRef } from 'react';
import { Badge } from '../../../kit/ui/badge';
import { cn } from '../../../kit/ui/cn';
import { toneIcons } from '../../../kit/ui/notice';
import { describeCard, START_ID } from '../drawing/cards';
import { BODY_PADDING, FOOTER_HEIGHT, HEADER_HEIGHT } from '../layout/geometry';
import { TITLES_ZOOM } from '../layout/viewport';
import { useMarks } from '../selection';
import { AddRowPicker, AddStepPicker, addRowLabel } from './add-row';
import { type CardNode, type CardView, EDGE_HANDLE } from './elements';
import { InPlaceEditor } from './in-place';
import { AddButton, LineView } from './line-view';
import { END_HANDLE, OutletHandle } from './outlet-handle';
import { toneOf } from './problem-mark';
import { RowFigures } from './row-view';

/** Below this, a large bot would have thousands of lines in view, so none are drawn. */
const OUTLINE_ZOOM = 0.25;

export function CardNodeView({ data }: NodeProps<CardNode>): ReactNode {
  return <CardBody view={data} />;
}

// Its position is not among its props, so a drag moves it without drawing it again.
const CardBody = memo(function CardBody({ view }: { view: CardView }): ReactNode {
  const { drawn, selected, selectedLine, isHere, isBroken, problems } = view;
  const detail = useViewportStore(({ transform: [, , zoom] }) =>
    zoom < OUTLINE_ZOOM ? 'outline' : zoom < TITLES_ZOOM ? 'title' : 'all',
  );
  // React Flow finds a card's handles when its size changes, which it does not as its lines come back into view.
  const findHandles = useUpdateNodeInternals();
  const hadLines = useRef(detail !== 'outline');
  useEffect(() => {
    if (!hadLines.current && detail !== 'outline') findHandles(drawn.id);
    hadLines.current = detail !== 'outline';
  }, [detail, drawn.id, findHandles]);
  return (
    <article
      aria-label={describeCard(drawn)}
      className={cn(
        'group/card relative size-full rounded-xl bg-surface shadow-card ring-1 ring-line-strong in-data-connecting:hover:ring-2 in-data-connecting:hover:ring-accent',
        detail !== 'all' && 'ring-3',
        isHere && 'outline-3 outline-good/25 outline-offset-1 ring-good',
        isBroken && 'ring-bad',
        selected && (selectedLine ? !isHere && 'ring-accent-ink' : 'ring-2 ring-accent-ink'),
      )}
    >
      <Handle type="target" position={Position.Left} isConnectable={false} className="invisible" />
      <Handle
        id={EDGE_HANDLE}
        type="source"
        position={Position.Right}
        isConnectable={false}
        className="invisible"
      />
      {detail !== 'outline' && (
        <div
          className={cn(
            'flex size-full flex-col',
            detail === 'title' && 'opacity-60 *:data-header:opacity-0',
          )}
        >
          <Details view={view} />
        </div>
      )}
      {detail !== 'all' && (
        <span
          aria-hidden
          className={cn(
            'wrap-anywhere pointer-events-none absolute inset-x-0 top-0 max-h-full overflow-hidden rounded-xl bg-surface px-3 py-2 font-semibold leading-[1.1] tracking-tight',
            detail === 'title' ? 'text-[32px]' : 'text-[44px]',
            !drawn.row && 'text-accent-ink',
            drawn.id === START_ID && 'text-good',
            problems && (toneOf(problems) === 'bad' ? 'text-bad' : 'text-warn'),
          )}
        >
          {drawn.folder && <span className="block font-medium text-[0.7em] text-muted">{drawn.folder}</span>}
          {drawn.title}
        </span>
      )}
    </article>
  );
});

function Details({ view }: { view: CardView }): ReactNode {
  const { drawn, selectedLine, litLine, problems = [], isBroken } = view;
  const { card, lines, outlet } = drawn;
  const [fault] = problems;
  const add = (
    <AddButton className="size-full rounded-b-xl px-2.5 hover:bg-canvas">
      {drawn.row ? 'Add a step' : addRowLabel(card)}
    </AddButton>
  );
  return (
    <>
      <Header view={view} />
      <ol
        style={{ paddingBlock: BODY_PADDING }}
        className={cn('shadow-[inset_0_1px_0_var(--color-line)] empty:hidden', isBroken && 'grayscale')}
      >
        {lines.map((line) => (
          <LineView
            key={line.id}
            {...{ drawn, line }}
            isSelected={line.id === selectedLine}
            isLit={line.id === litLine}
            problem={problems.find((problem) => problem.lineId === line.id)}
          />
        ))}
      </ol>
      {isBroken ? (
        <p className="wrap-anywhere flex flex-1 items-center rounded-b-xl border-t bg-bad-soft px-3 text-bad text-sm">
          <span className={card.readable ? 'truncate' : 'line-clamp-4'}>
            {fault ? `Line ${fault.line}: ${fault.message}` : 'Its file cannot be read.'}
          </span>
        </p>
      ) : (
        <div style={{ height: FOOTER_HEIGHT }} className="relative shrink-0 border-t">
          {drawn.row ? (
            <AddStepPicker drawn={drawn}>{add}</AddStepPicker>
          ) : (
            <AddRowPicker card={card}>{add}</AddRowPicker>
          )}
          {outlet && <OutletHandle id={END_HANDLE} top={FOOTER_HEIGHT / 2} isQuiet />}
        </div>
      )}
    </>
  );
}

function Header({ view: { drawn, badge, isHere, problems } }: { view: CardView }): ReactNode {
  const { id, card, row, folder, title } = drawn;
  const isEditing = useMarks(({ editing }) => editing === id);
  const ProblemIcon = problems && toneIcons[toneOf(problems)];
  return (
    <div
      data-header
      title={card.kind === 'script' ? `Reply script ${card.name}` : card.name}
      style={{ height: HEADER_HEIGHT }}
      className="relative flex shrink-0 items-center gap-1.5 px-3"
    >
      {badge === 'start' && <Badge tone="good">start</Badge>}
      <span className="flex min-w-0 flex-1 gap-1 font-semibold">
        {folder && <span className="min-w-0 shrink-999 truncate font-medium text-muted">{folder} /</span>}
        <span
          dir="auto"
          data-title={card.kind === 'script' || undefined}
          className="truncate data-title:cursor-text"
        >
          {title}
        </span>
      </span>
      {isEditing && (
        <div className="absolute inset-x-1 top-1">
          <InPlaceEditor drawn={drawn} />
        </div>
      )}
      {row && (id === START_ID || card.kind === 'script') && <RowFigures row={row} />}
      {problems && ProblemIcon && (
        <Badge tone={toneOf(problems)} title={problems.map(({ message }) => message).join('\n')}>
          <ProblemIcon aria-hidden />
          {problems.length}
          <span className="sr-only"> {problems.length === 1 ? 'problem' : 'problems'}</span>
        </Badge>
      )}
      {badge === 'not connected' ? (
        <Badge
          tone="warn"
          title="No visitor gets here yet. Drag to it from a button's circle, or from a row's."
        >
          {badge}
        </Badge>
      ) : (
        badge && badge !== 'start' && !isHere && <Badge>{badge}</Badge>
      )}
      {isHere && (
        <Badge tone="good">
          <span className="size-1.5 rounded-full bg-good" />
          here
        </Badge>
      )}
    </div>
  );
}
