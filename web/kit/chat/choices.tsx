import type { Choice } from '@repartee/shared/bot/reply';
import { ArrowUpRight } from 'lucide-react';
import { createElement, type ReactNode, use } from 'react';
import { ChatActionsContext } from './actions';
import { OutsideLink } from './outside-link';

const base = 'wrap-anywhere inline-flex items-center gap-1 transition-colors';

export const choiceLooks = {
  button: `${base} min-h-7 justify-center rounded-lg border border-line-strong bg-surface px-2.5 py-0.5 font-medium text-sm hover:border-accent-ink hover:text-accent-ink`,
  pill: `${base} min-h-7 justify-center rounded-full border border-accent-ink/40 px-3 py-0.5 font-medium text-accent-ink text-sm hover:bg-accent-soft`,
  /** A bar is a button that runs across the foot of a card. */
  bar: `${base} w-full justify-center border-t px-3 py-1.5 font-medium text-accent-ink text-sm -outline-offset-2 hover:bg-accent-soft`,
  row: `${base} w-full justify-between px-3 py-1.5 text-left -outline-offset-2 hover:bg-accent-soft`,
};

type Look = keyof typeof choiceLooks;

function ChoiceButton({
  choice,
  look,
}: {
  choice: Choice & { description?: string };
  look: Look;
}): ReactNode {
  const { send } = use(ChatActionsContext);
  const { title, payload, url, description } = choice;
  const label = (
    <span>
      {title}
      {description && <span className="block text-muted text-sm">{description}</span>}
    </span>
  );
  if (url !== undefined && payload === undefined) {
    return (
      <OutsideLink url={url} className={choiceLooks[look]}>
        {label}
        <ArrowUpRight aria-hidden className="size-3.5" />
      </OutsideLink>
    );
  }
  return (
    <button
      type="button"
      className={choiceLooks[look]}
      onClick={() => send(payload === undefined ? { text: title } : { payload }, title)}
    >
      {label}
    </button>
  );
}

/** Titles may repeat and the list never changes, so these go in as children with no keys. */
export function Choices({
  choices,
  look,
  perRow,
}: {
  choices: readonly Choice[];
  look: Look;
  perRow?: number;
}): ReactNode {
  if (choices.length === 0) return null;
  const className =
    look === 'bar' || look === 'row'
      ? 'flex flex-col'
      : `${perRow ? 'grid max-w-[88%]' : 'flex flex-wrap'} gap-1.5`;
  const style = perRow
    ? { gridTemplateColumns: `repeat(${Math.min(perRow, choices.length)}, minmax(0, 1fr))` }
    : undefined;
  return createElement(
    'div',
    { className, style },
    ...choices.map((choice) => createElement(ChoiceButton, { choice, look })),
  );
}
