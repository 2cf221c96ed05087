import { findBookmark } from '../../bot/bookmark';
import { ReparteeError } from '../../errors';
import { isSame } from '../difference';
import type { Frame } from '../frame';
import { actionPlace, spotOf, Waiting } from '../waiting';
import { askNext } from './advance';
import { Filling, type FormAction } from './filling';
import { readEvent, readText } from './read';
import type { OpenForm } from './state';
import { storeAnswers } from './store';
import { say } from './words';

/** Runs a `form` or a `question`. It returns only if nothing is left to ask, and otherwise makes its list wait. */
export async function openForm(frame: Frame, action: FormAction): Promise<void> {
  const { run, at } = frame;
  const { state, forms, bot } = run;
  if (at.cannotWait)
    throw new ReparteeError(
      'cannot_wait',
      `A ${action.kind} cannot wait inside ${at.cannotWait}. Move it out.`,
    );
  const { hook } = forms;
  if (
    hook !== undefined &&
    (forms.endedHooks.includes(hook) || state.forms.some((one) => one.hook === hook))
  ) {
    frame.note('this hook has asked already');
    throw new Waiting();
  }
  const place = actionPlace(frame);
  const name = action.options.name ?? null;
  const open = state.forms.find(
    (form) =>
      (name !== null && form.name === name) || isSame(findBookmark(bot, form.spot.bookmark)?.place, place),
  );
  if (open) throw reachAgain(frame, open);

  const form = newForm(frame, name);
  // Only the visitor changes the subject, and two questions are never sent at once.
  const isUnasked = (hook !== undefined || run.isTimed) && !forms.resumed;
  if (forms.asker || (isUnasked && state.forms.length > 0)) {
    state.forms = [form, ...state.forms];
    frame.note('waits until the open form has ended');
    throw new Waiting(form.leftovers);
  }
  const interrupted = state.forms.at(-1);
  if (interrupted) interrupted.isAway = true;
  state.forms = [...state.forms, form];
  if (at.step) at.step.note = undefined;
  const filling = await Filling.of(frame, form, action);
  filling.begin();
  await readOpeningMessage(filling);
  if (!(await askNext(filling))) return;
  throw new Waiting(form.leftovers);
}

function newForm(frame: Frame, name: string | null): OpenForm {
  const { state, forms, now } = frame.run;
  return {
    id: ++state.formCount,
    name,
    spot: spotOf(frame, actionPlace(frame)),
    leftovers: [],
    hook: forms.hook ?? forms.resumed?.hook ?? null,
    openedAt: now.getTime(),
    values: {},
    earlier: null,
    asked: 'nothing',
    redo: null,
    latest: [],
    tries: 0,
    ticked: [],
    offer: null,
    doubted: null,
    isAway: false,
    olderQuestions: [],
  };
}

/** The form keeps its answers, and asks again at the end of the turn. */
function reachAgain(frame: Frame, form: OpenForm): Waiting {
  const { state, forms, isTimed } = frame.run;
  frame.note('is open already, so it goes on');
  if (forms.hook !== undefined || isTimed || forms.asker) return new Waiting();
  const top = state.forms.at(-1);
  if (top && top !== form) top.isAway = true;
  state.forms = [...state.forms.filter((other) => other !== form), form];
  form.isAway = false;
  forms.hadMessage = true;
  // What the visitor asked for last is what follows the form, but a loop must not start over.
  if (form.leftovers.some(({ kind }) => kind === 'each')) return new Waiting();
  Object.assign(form, { spot: spotOf(frame, actionPlace(frame)), leftovers: [] });
  return new Waiting(form.leftovers);
}

async function readOpeningMessage(filling: Filling): Promise<void> {
  const { frame } = filling;
  const { forms, message, isTimed } = frame.run;
  if (forms.tookMessage || isTimed || message.typedClick) return;
  filling.look();
  const isFree = (name: string) => !forms.takenTypes.includes(filling.field(name)?.type ?? '');
  const sent = filling.fields.map((field) => readEvent(filling, field)).find(Boolean);
  const written = message.text === undefined ? undefined : await readText(filling, message.text, 'nothing');
  const answers = [...(sent?.answers ?? []), ...(written?.answers ?? [])].filter(({ field }) =>
    isFree(field),
  );
  const { taken, corrected, refused } = storeAnswers(filling, answers);
  for (const { reason } of refused) say(frame, reason);
  forms.takenTypes.push(...[...taken, ...corrected].map(({ type }) => type));
}
