import { rawAt } from '@repartee/shared/authoring/edit/raw';
import { kindOf } from '@repartee/shared/authoring/edit/steps';
import { within } from '@repartee/shared/bot/path';
import type { Problem } from '@repartee/shared/bot/problem';
import { Plus } from 'lucide-react';
import { type ComponentProps, memo, type ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { useCan } from '../../../kit/ui/actor';
import { cn } from '../../../kit/ui/cn';
import { toneTints } from '../../../kit/ui/styles';
import { addQuestionTo, addReadBack } from '../commands/texts';
import { type DrawnCard, drawnCardsOf } from '../drawing/cards';
import { edgeByLine, middleOf } from '../drawing/edges';
import { INDENT, type Line, placeholders, TEXT_LINE } from '../drawing/line';
import { describeRow } from '../drawing/row-line';
import { drawnBot } from '../drawn-bot';
import { useMarks } from '../selection';
import { Chips } from './chips';
import { InPlaceEditor } from './in-place';
import { OutletHandle } from './outlet-handle';
import { Pictures } from './pictures';
import { ProblemMark } from './problem-mark';
import { RowContent } from './row-view';

interface LineViewProps {
  drawn: DrawnCard;
  line: Line;
  isSelected: boolean;
  /** It took the last message, or it is the question that waits for the next. */
  isLit: boolean;
  problem: Problem | undefined;
}

/** The canvas has the focus and the keys, so nothing on a card is a stop for Tab. */
function CardButton({ className, ...rest }: ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      className={cn('min-w-0 text-left outline-none', className)}
      {...rest}
    />
  );
}

export const LineView = memo(function LineView({
  drawn,
  line,
  isSelected,
  isLit,
  problem,
}: LineViewProps): ReactNode {
  const { id, kind, height, depth, outlet } = line;
  const isEditing = useMarks(({ editing }) => editing === id);
  const target = useBotSlice((bot) => {
    const to = edgeByLine(drawnBot(bot)).get(id)?.to;
    return to && drawnCardsOf(drawnBot(bot)).get(to)?.title;
  });
  if (kind === 'rule')
    return (
      <li
        aria-hidden
        style={{ height }}
        className="bg-[linear-gradient(var(--color-line),var(--color-line))] bg-[length:100%_1px] bg-center bg-no-repeat"
      />
    );
  const hasSteps = line.kind === 'row' ? line.row.actions.length > 0 : line.kind === 'way' && !line.isBare;
  const indent = depth * INDENT;
  return (
    <li
      data-line={id}
      title={line.kind === 'row' ? describeRow(line.row) : undefined}
      aria-current={isSelected || undefined}
      style={{ height, paddingLeft: 12 + indent }}
      className={cn(
        'relative pr-3 leading-4.5',
        isLit
          ? 'bg-good-soft/70'
          : isSelected
            ? 'bg-accent-soft/60'
            : (kind === 'row' || kind === 'question') && 'hover:bg-canvas',
        isSelected && 'shadow-[inset_3px_0_0_var(--color-accent)]',
      )}
    >
      {depth > 0 && kind !== 'row' && (
        <span className="absolute inset-y-0 w-0.5 bg-line" style={{ left: 2 + indent }} />
      )}
      <div className="relative flex size-full">
        <Content {...{ line, target }} />
        {isEditing && <InPlaceEditor {...{ drawn, line }} />}
      </div>
      {isLit && <span className="sr-only"> ({kind === 'row' ? 'matched last' : 'being asked'})</span>}
      {problem && <ProblemMark problem={problem} />}
      {outlet && (
        <OutletHandle
          id={id}
          top={middleOf(line) - line.top}
          isConnected={target !== undefined}
          isQuiet={hasSteps && target === undefined}
        />
      )}
    </li>
  );
});

function Text({ line }: { line: Line }): ReactNode {
  return line.text ? (
    <Chips text={line.text} />
  ) : (
    <span className="font-normal text-muted italic">{placeholders[line.kind]}</span>
  );
}

function Content({ line, target }: { line: Line; target: string | undefined }): ReactNode {
  const editable = line.editable && { 'data-text': '' };
  switch (line.kind) {
    case 'rule':
      return null;
    case 'heading':
      return (
        <CardButton className="flex-1 truncate font-semibold text-muted text-xs hover:text-ink">
          <Chips text={line.text} />
        </CardButton>
      );
    case 'message':
      return (
        <CardButton
          {...editable}
          className="my-0.75 flex-1 cursor-text rounded-lg border border-transparent bg-subtle px-2.5 hover:border-control"
        >
          <span dir="auto" className="wrap-anywhere whitespace-pre-wrap" style={clamped(line.height - 20)}>
            <Text line={line} />
          </span>
        </CardButton>
      );
    case 'button':
      return (
        <CardButton
          {...editable}
          dir="auto"
          className="my-0.75 flex-1 cursor-text truncate rounded-lg border border-accent/35 px-2.5 font-medium text-accent-ink hover:border-accent-ink"
        >
          <Text line={line} />
        </CardButton>
      );
    case 'question':
      return (
        <>
          <CardButton {...editable} className="flex-1 cursor-text">
            <span dir="auto" className="wrap-anywhere" style={clamped(line.height - 12)}>
              <Text line={line} />
            </span>
          </CardButton>{' '}
          <CardButton
            title="The kind of answer, its limits and more"
            className="group/tag flex shrink-0 items-center pl-1.5"
          >
            <span
              className={cn(
                'rounded-[5px] px-1.5 py-px font-semibold text-xs group-hover/tag:bg-accent-soft group-hover/tag:text-accent-ink',
                toneTints.neutral,
              )}
            >
              {line.tag}
            </span>
          </CardButton>
        </>
      );
    case 'way':
      return (
        <CardButton
          title={line.text}
          className={cn('flex-1 truncate text-muted hover:text-ink', line.isBare && 'pr-1 text-right')}
        >
          <Chips text={line.text} />
          {line.target !== undefined && (
            <span className="font-medium text-ink"> {target ?? line.target}</span>
          )}
        </CardButton>
      );
    case 'pictures':
      return (
        <CardButton className="my-0.75 flex flex-1 gap-1.5">
          <span className="sr-only">Pictures</span>
          <Pictures place={line.place} />
        </CardButton>
      );
    case 'row':
      return (
        <CardButton className="flex flex-1 flex-col">
          <RowContent line={line} />
        </CardButton>
      );
    case 'more':
      return <FormButtons line={line} />;
  }
}

function clamped(height: number) {
  return {
    display: '-webkit-box',
    WebkitBoxOrient: 'vertical',
    WebkitLineClamp: height / TEXT_LINE,
    overflow: 'hidden',
  } as const;
}

export function AddButton({ children, className, ...rest }: ComponentProps<'button'>): ReactNode {
  return (
    <CardButton
      data-add
      disabled={!useCan('editor')}
      className={cn(
        'nodrag flex shrink-0 items-center gap-1 text-muted hover:text-ink disabled:invisible',
        className,
      )}
      {...rest}
    >
      <Plus aria-hidden className="size-3.5" />
      {children}
    </CardButton>
  );
}

function FormButtons({ line: { place } }: { line: Line }): ReactNode {
  const readsBack = useBotSlice(
    (bot) => rawAt(bot, within(place, kindOf(rawAt(bot, place)), 'confirm')) !== undefined,
  );
  return (
    <>
      <AddButton onClick={() => addQuestionTo(place)}>Add a question</AddButton>
      {!readsBack && (
        <AddButton
          className="ml-auto"
          title="Visitors check their answers, and say yes or correct one"
          onClick={() => addReadBack(place)}
        >
          Read back
        </AddButton>
      )}
    </>
  );
}
