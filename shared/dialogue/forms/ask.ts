import { fromDate, parseAbsolute, toCalendarDateTime } from '@internationalized/date';
import { within } from '../../bot/path';
import { choicesOf, type InputHint, type Reply } from '../../bot/reply';
import type { Clock } from '../../nlu/built-ins/dates/calendar';
import { capitalised } from '../../text/wording';
import { type Button, changeButtons, confirmButtons, controlButton, fieldButtons, isTicked } from './buttons';
import { type Field, fileHint, storedValue } from './fields';
import type { Filling } from './filling';
import { askedField, type OpenForm, otherQuestions } from './state';
import { say, shown, wording } from './words';

/** Makes this the question that the visitor's next message answers. */
function turnTo(filling: Filling, asked: OpenForm['asked']): void {
  const { form, frame } = filling;
  const isSameQuestion = typeof asked === 'object' ? asked.field === askedField(form) : asked === form.asked;
  if (!isSameQuestion) Object.assign(form, { asked, tries: 0, ticked: [], doubted: null });
  form.isAway = false;
  form.olderQuestions = otherQuestions(frame.run.state);
  frame.run.forms.asker = form;
  filling.report('open');
}

/** Sends a question's last reply, with the form's buttons under it unless it has buttons of its own. */
function send({ frame }: Filling, last: Reply, buttons: Button[], input?: InputHint): void {
  const options = buttons.map(({ title, payload }) => ({ title, payload }));
  if (options.length === 0 || choicesOf(last).length > 0) frame.send({ ...last, input });
  else {
    const isPlain = last.type === 'text' && !last.citations;
    if (!isPlain) frame.send(last);
    frame.send({ type: 'quick_replies', text: isPlain ? last.text : '', options, input });
  }
}

/** `extra` are buttons to offer after the field's own. */
export async function askField(filling: Filling, given: Field, extra: Button[]): Promise<void> {
  const { frame, form } = filling;
  const { data } = given;
  turnTo(filling, { field: given.name });
  const place = within(frame.at.place, ...filling.pathOf(data));
  const replies: Reply[] = [];
  const asking = frame
    .open({ kind: 'hook', label: `ask for ${given.name}`, place })
    .with({ queue: replies, cannotWait: "a field's ask" });
  if (form.ticked.length > 0)
    say(asking, wording(frame, 'any_more', { value: shown(frame, given, form.ticked) }));
  else if (Array.isArray(data.ask)) await asking.runActions(data.ask, 'ask');
  else say(asking, asking.translated(data.ask) ?? '');

  // The actions may have fetched the options.
  const field = Array.isArray(data.ask) ? filling.render(data) : given;
  const hasNoOptions = field.options?.length === 0;
  if (hasNoOptions) say(asking, wording(frame, 'no_options'));
  const own = fieldButtons(filling, field);
  // An empty list has no words of its own, so what was said last stands as the question.
  const isWordless = Array.isArray(data.ask) && data.ask.length === 0;
  const said = replies.pop() ?? (isWordless ? frame.at.queue.pop() : undefined);
  // A model's answer that was streamed has left the queue already.
  if (isWordless && !said && field.type === 'text' && frame.run.used.replies > 0) return;
  const text = said || (isWordless && own.length > 0) ? '' : wording(frame, 'ask', { field: field.label });
  const last = said ?? { type: 'text', text };
  frame.at.queue.push(...replies);
  // A platform that numbers the buttons would make a rating of the extra one.
  const others = hasNoOptions ? [controlButton(filling, 'cancel')] : field.type === 'rating' ? [] : extra;
  const isRequest = field.type === 'location' && last.type === 'text';
  const reply: Reply = isRequest ? { type: 'location_request', text: last.text } : last;
  send(filling, reply, [...own, ...others], hintFor(filling, field));
}

/** Each answer on a line of its own, after its label. Skipped fields are left out. */
function listOfAnswers(filling: Filling): string {
  const lines = filling.fields.flatMap((field) => {
    const value = filling.valueOf(field.name) ?? null;
    if (value === null) return [];
    const line = { field: capitalised(field.label), value: shown(filling.frame, field, value) };
    return wording(filling.frame, 'answer_line', line);
  });
  return lines.join('\n');
}

export function askToConfirm(filling: Filling, template: string, extra: Button[]): void {
  turnTo(filling, 'confirm');
  const text = filling.frame.withLocals({ answers: listOfAnswers(filling) }).translated(template) ?? '';
  send(filling, { type: 'text', text }, [...confirmButtons(filling), ...extra]);
}

export function askWhatToChange(filling: Filling): void {
  turnTo(filling, 'change');
  const buttons = [...changeButtons(filling), controlButton(filling, 'cancel')];
  send(filling, { type: 'text', text: wording(filling.frame, 'what_to_change') }, buttons);
}

/** The question stays open, so a good answer to it is still taken. */
export function offerToCancel(filling: Filling): void {
  const { form, frame, asked } = filling;
  turnTo(filling, form.asked);
  form.offer = 'cancel';
  const buttons = [controlButton(filling, 'cancel'), controlButton(filling, 'try_again')];
  const text = wording(frame, 'offer_to_cancel');
  send(
    filling,
    { type: 'text', text },
    buttons,
    asked?.multiple ? undefined : asked && hintFor(filling, asked),
  );
}

function hintFor(filling: Filling, field: Field): InputHint | undefined {
  const { type, min, max, data } = field;
  if (type === 'email' || type === 'phone' || type === 'url') return { type };
  if (type === 'date' || type === 'time' || type === 'datetime') return dateHint(type, field, filling.clock);
  if (type === 'file') return fileHint(data);
  if (type === 'number' || type === 'people') {
    const numeric = (limit: unknown) => (typeof limit === 'number' ? limit : undefined);
    return { type: 'number', min: numeric(min), max: numeric(max), whole: type === 'people' || field.whole };
  }
  if (!field.multiple || !field.options) return undefined;
  const options = field.options.map((option) => ({
    title: option.title,
    chosen: isTicked(filling, storedValue(option)),
  }));
  return { type: 'choices', options };
}

/** The part of `2027-03-19T19:30` that each type's picker takes. */
const parts = { date: /^\d{4}-\d\d-\d\d/, time: /\d\d:\d\d/, datetime: /^\d{4}-\d\d-\d\dT\d\d:\d\d/ };

function dateHint(
  type: keyof typeof parts,
  { min, max, future }: Field,
  { now, timeZone }: Clock,
): InputHint {
  const part = (limit: unknown, timeOfDay: string) => {
    const text = String(limit ?? '');
    const isZoned = /^\d{4}-.*T.*(Z|[+-]\d\d:\d\d)$/.test(text) && !Number.isNaN(Date.parse(text));
    const local = isZoned ? toCalendarDateTime(parseAbsolute(text, timeZone)).toString() : text;
    return parts[type].exec(type === 'datetime' ? `${local}T${timeOfDay}` : local)?.[0];
  };
  const present = future ? part(toCalendarDateTime(fromDate(now, timeZone)), '') : undefined;
  const earliest = [part(min, '00:00'), present].filter((limit) => limit !== undefined).sort();
  return { type, min: earliest.at(-1), max: part(max, '23:59') };
}
