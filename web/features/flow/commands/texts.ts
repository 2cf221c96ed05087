import { withAnotherQuestion } from '@repartee/shared/authoring/edit/new-form';
import { rawAt } from '@repartee/shared/authoring/edit/raw';
import { deleteAt } from '@repartee/shared/authoring/edit/remove';
import { itemsAt, kindOf, setAt, setTitle } from '@repartee/shared/authoring/edit/steps';
import type { Bot } from '@repartee/shared/bot/bot';
import { valueAt, within } from '@repartee/shared/bot/path';
import type { Place } from '@repartee/shared/bot/problem';
import { isRecord } from '@repartee/shared/json';
import { getBot } from '../../../kit/bot/store';
import { can } from '../../../kit/ui/actor';
import { reveal } from '../canvas/camera';
import { type DrawnCard, drawnAt } from '../drawing/cards';
import { type Editable, type Line, lineId } from '../drawing/line';
import { focusCanvas, select, useMarks } from '../selection';
import { editBot } from './edit-bot';

export const parentOf = ({ file, path }: Place, levels = 1): Place => ({
  file,
  path: path.slice(0, -levels),
});

/** A text that is nothing but a label is edited as that label's wording in the bot's language. */
export function typedPart(bot: Bot, editable: Editable): Editable {
  const name = /^\{\{\s*label\(\s*(["'])([^"']+)\1[^}]*\}\}$/.exec(editable.source.trim())?.[2];
  const labels = bot.yaml.labels.get(bot.settings.language);
  const wording = name && valueAt(labels?.raw, [name]);
  return labels && name && typeof wording === 'string'
    ? { place: { file: labels.file, path: [name] }, source: wording }
    : editable;
}

export function startTyping(drawn: DrawnCard, line: Line): void {
  if (can('editor')) useMarks.setState({ editing: line.id });
  else select(line.place);
  reveal(drawn, line);
}

function typeAt(place: Place): void {
  const { drawn, line } = drawnAt(getBot(), place) ?? {};
  if (drawn && line) startTyping(drawn, line);
}

/** A question that was added a moment ago, and has nothing but its made-up variable. */
export function isBlankQuestion({ kind, place }: Line): boolean {
  const raw = rawAt(getBot(), place);
  return (
    kind === 'question' &&
    isRecord(raw) &&
    Object.keys(raw).join() === 'into,ask' &&
    raw.ask === '' &&
    /^answer(_\d+)?$/.test(String(raw.into))
  );
}

export function writeTitle({ id, card }: DrawnCard, title: string): void {
  editBot('Edit a title', (set) => set.apply(setTitle(set.bot, card, title)), id);
}

export function addQuestionTo(form: Place): void {
  const longer = withAnotherQuestion(rawAt(getBot(), form));
  const fields = valueAt(longer, ['form', 'fields']);
  if (!Array.isArray(fields)) return;
  const place = within(form, 'form', 'fields', fields.length - 1);
  if (editBot('Add a question', (set) => set.apply(setAt(set.bot, form, longer)), lineId('question', place)))
    typeAt(place);
}

export async function addReadBack(form: Place): Promise<void> {
  const { authoringWordsOf } = await import('@repartee/shared/authoring/edit/form-field');
  const place = within(form, kindOf(rawAt(getBot(), form)), 'confirm');
  editBot('Read the answers back', (set) =>
    set.apply(setAt(set.bot, place, authoringWordsOf(set.bot).readBack)),
  );
}

function addButtonAfter({ place: last }: Line): void {
  const place = within(parentOf(last), Number(last.path.at(-1)) + 1);
  const edit = { op: 'insert', path: place.path, value: { title: '' } } as const;
  if (editBot('Add a button', (set) => set.edit(place.file, edit), lineId('button', place))) typeAt(place);
}

function isLastOfList({ place }: Line): boolean {
  return place.path.at(-1) === itemsAt(getBot(), parentOf(place)).length - 1;
}

/** Enter goes on to a blank text below, or adds the next button or question. On a blank one, it ends the run. */
export function typeNext({ lines }: DrawnCard, line: Line): void {
  const next = lines[lines.indexOf(line) + 1];
  if (line.text && next?.editable && !next.text) useMarks.setState({ editing: next.id });
  else if (line.text && line.kind === 'button' && isLastOfList(line)) addButtonAfter(line);
  else if (line.text && line.kind === 'question' && isLastOfList(line))
    addQuestionTo(parentOf(line.place, 3));
  else focusCanvas();
}

function isLeftBlank(line: Line): boolean {
  const raw = rawAt(getBot(), line.place);
  const isBlankButton = line.kind === 'button' && JSON.stringify(raw) === '{"title":""}';
  return (isBlankButton || isBlankQuestion(line)) && line.place.path.at(-1) !== 0 && isLastOfList(line);
}

/** The last button or question goes again if it is left blank. */
export function stopTyping(id: string, line: Line | undefined, isPressing: boolean): void {
  if (useMarks.getState().editing !== id) return;
  useMarks.setState({ editing: undefined });
  const dropBlank = () => {
    if (line && useMarks.getState().editing !== id && isLeftBlank(line))
      editBot('Drop a blank', (set) => set.apply(deleteAt(set.bot, [line.place])), id);
  };
  // The card would shrink under the pointer, and the click land beside what it was meant for.
  if (isPressing) addEventListener('pointerup', () => setTimeout(dropBlank), { once: true });
  else dropBlank();
}
