import { readAction } from '../../bot/actions/table';
import { within } from '../../bot/path';
import { ReparteeError } from '../../errors';
import type { Frame } from '../frame';
import type { TurnRun } from '../run';
import { Waiting } from '../waiting';
import { askField, askToConfirm, askWhatToChange } from './ask';
import { type Button, controlButton } from './buttons';
import { Filling } from './filling';
import { frameAt, placeOf, runLeftovers } from './leftovers';
import type { OpenForm } from './state';
import { say, wording } from './words';

/** Takes up a form that was opened in an earlier turn, under a line of its own in the trace. */
export function takeUp(frame: Frame, form: OpenForm): Promise<Filling> {
  const { place, raw } = placeOf(frame.run.bot, form.spot.bookmark);
  const action = readAction(raw);
  if (action?.kind !== 'form' && action?.kind !== 'question')
    throw new ReparteeError('invalid_action', 'The form that was waiting is no longer valid.');
  const line = frame.open({ kind: 'form', label: `${action.kind} ${form.name ?? ''}`.trim(), place });
  return Filling.of(frameAt(line, form.spot, within(place, action.kind)), form, action);
}

export interface Asking {
  /** The visitor has just said yes to the read-back. */
  isConfirmed?: boolean;
  withCancel?: boolean;
}

/** Asks the next question. It is false if there is none, and then the form has been closed as complete. */
export async function askNext(filling: Filling, { isConfirmed, withCancel }: Asking = {}): Promise<boolean> {
  const { form, frame, data } = filling;
  await filling.checkAnswers();
  if (!frame.run.state.forms.includes(form)) throw new Waiting();
  const { next, reasons } = filling.review();
  for (const reason of reasons) say(frame, reason);
  const field =
    filling.field(form.redo) ??
    (form.requested === null ? undefined : (filling.field(form.requested) ?? next));
  const extra: Button[] = withCancel ? [controlButton(filling, 'cancel')] : [];
  if (field) {
    filling.trace(field.name === filling.asked?.name ? 'asked again' : `asked for ${field.name}`);
    await askField(filling, field, extra);
  } else if (data.confirm === undefined || isConfirmed) {
    filling.trace('complete');
    filling.report('completed');
    close(frame.run, form);
    return false;
  } else if (form.asked === 'change') {
    filling.trace('asked what to change');
    askWhatToChange(filling);
  } else {
    filling.trace('read it back');
    askToConfirm(filling, data.confirm, extra);
  }
  return true;
}

/** Asks the next question, or goes on with the actions that were waiting. */
export async function advance(filling: Filling, asking?: Asking): Promise<void> {
  const { frame, form } = filling;
  if (await askNext(filling, asking)) return;
  await afterEnd(filling, 'completed', () => runLeftovers(frame, form.leftovers));
}

/** Ends the form with no result. The actions that were waiting for it never run. */
export async function abandon(
  filling: Filling,
  ending: 'on_cancel' | 'on_give_up',
  message: 'cancelled' | 'let_go' = 'cancelled',
): Promise<void> {
  const { frame, form, data } = filling;
  filling.trace(ending === 'on_cancel' ? 'cancelled' : 'gave up');
  filling.report('cancelled');
  frame.run.forms.wasAbandoned = true;
  drop(frame.run, form);
  const own = frame.with({ signals: { continued: false, ended: false } });
  await afterEnd(filling, message, () => own.runActions(data[ending] ?? [], ending));
}

/** Ends every open form in silence. */
export async function cancelForms(frame: Frame): Promise<void> {
  for (const form of frame.run.state.forms.toReversed()) {
    const filling = await takeUp(frame, form);
    filling.trace('cancelled');
    filling.report('cancelled');
    drop(frame.run, form);
  }
}

/** Runs what follows a form. If that says nothing, the form says that it has ended. */
async function afterEnd(
  { frame, form }: Filling,
  message: 'completed' | 'cancelled' | 'let_go',
  work: () => Promise<void>,
): Promise<void> {
  const { forms, used } = frame.run;
  const { replies } = used;
  const { resumed } = forms;
  if (form.hook !== null) forms.endedHooks.push(form.hook);
  forms.resumed = form;
  try {
    await work();
  } finally {
    forms.resumed = resumed;
  }
  if (used.replies === replies) say(frame, wording(frame, message));
}

function close({ state, forms }: TurnRun, form: OpenForm): void {
  state.forms = state.forms.filter((other) => other !== form);
  if (forms.asker === form) forms.asker = undefined;
}

/** Closes a form, and gives its variables their earlier values. */
export function drop(run: TurnRun, form: OpenForm): void {
  const earlier = Object.entries(form.earlier ?? {});
  const others = Object.entries(run.state.vars).filter(([name]) => !Object.hasOwn(form.earlier ?? {}, name));
  const restored = earlier.flatMap(([name, values]) => values.map((value) => [name, value]));
  run.state.vars = Object.fromEntries([...others, ...restored]);
  close(run, form);
}
