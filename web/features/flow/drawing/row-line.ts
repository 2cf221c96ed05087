import { kindOf } from '@repartee/shared/authoring/edit/steps';
import { readAction, summarizeAction } from '@repartee/shared/bot/actions/table';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { flatten, summarizeRow } from '@repartee/shared/bot/graph/summary';
import { oneLine } from '@repartee/shared/text/wording';
import { triggerWords } from '../../../kit/forms/actions/trigger-items';
import { type LineParts, roomAt, tagWidth } from './line';
import { isWay } from './step-lines';
import { plainText, widthOf } from './text';

/** Steps that a visitor does not notice, and that a short list can leave unsaid. */
const QUIET = [
  ...['set', 'set_entity', 'clear_entity', 'typing', 'flush', 'keep', 'continue'],
  ...['exit_answer', 'exit_context', 'reset_dialog', 'halt', 'end', 'skip_rest'],
];
/** Steps with parts that a row has no room for. */
const LARGE = ['buttons', 'quick_replies', 'list', 'carousel', 'image', 'form', 'question', 'if', 'http'];

const tellingOf = ({ actions }: CardRow) =>
  actions.filter((action) => !QUIET.includes(kindOf(action)) && !isWay(action));

/** Whether a row can say all that its list does: one step and one way on. Otherwise the list gets a card. */
export function isShort(row: CardRow): boolean {
  const telling = tellingOf(row);
  const inside = flatten(telling);
  const texts = inside.filter(({ options }) => 'text' in options || 'message' in options);
  const isSuggesting = kindOf(telling[0]) === 'did_you_mean';
  const isPlain = inside.every(({ kind }) => !LARGE.includes(kind) && (isSuggesting || !isWay(kind)));
  return telling.length <= 1 && texts.length <= 1 && isPlain && row.actions.filter(isWay).length <= 1;
}

const hookTags: Record<string, string> = { on_enter: 'arrives here', on_exit: 'leaves' };

function rowTag({ trigger, kind, label, place }: CardRow): string {
  if (trigger) return triggerWords[trigger].tag;
  return (kind === 'hook' && hookTags[String(place.path.at(-1))]) || label.toLowerCase();
}

/** The row in the format's own words: `Keyword help, support`. */
export function describeRow(row: CardRow): string {
  return `${row.label} ${row.title}`.trim();
}

function summaryOf(row: CardRow): string {
  const [raw = row.actions.some(isWay) ? undefined : row.actions[0]] = tellingOf(row);
  const action = readAction(raw);
  if (!action) return row.actions.length === 0 ? 'nothing yet' : '';
  if (action.kind !== 'did_you_mean') return summarizeAction(action) || 'no text yet';
  const { text } = summarizeRow({ actions: action.options.otherwise ?? [] });
  return text ? `“Did you mean…?”, else ${text}` : '“Did you mean…?”';
}

export function rowLine(row: CardRow, worded: (text: string) => string): LineParts {
  const { place, list, title, depth, trigger } = row;
  const isInline = isShort(row);
  const during = row.during ? `during ${row.during.join(' and ')}` : '';
  const said = isInline ? oneLine(worded(summaryOf(row))) : '';
  const [tag, summary] = [rowTag(row), [during, said].filter(Boolean).join(': ')];
  // An intent is shown by one of its examples, which may be long.
  const fits = trigger !== 'intent' && tagWidth(tag) + widthOf(`${title} → ${summary}`) < roomAt(depth);
  const outlet = isInline ? ({ kind: 'list', place: list } as const) : undefined;
  return {
    kind: 'row',
    row,
    tag,
    text: title,
    summary,
    isStacked: summary !== '' && !fits,
    place,
    depth,
    outlet,
  };
}

export function describeLine(line: LineParts): string {
  return line.kind === 'row' ? describeRow(line.row) : plainText(line.text);
}
