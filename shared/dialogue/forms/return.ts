import { readAction } from '../../bot/actions/table';
import { findBookmark } from '../../bot/bookmark';
import type { Bot } from '../../bot/bot';
import { isOnlyWaiting } from '../../bot/event';
import { Frame } from '../frame';
import type { Matcher } from '../matcher';
import type { TurnRun } from '../run';
import { untilWaiting } from '../waiting';
import { advance, drop, takeUp } from './advance';
import { letsGo } from './ignored';
import { isStillThere } from './leftovers';
import { isFormPayload, sendAgainPayload } from './payload';
import { newerQuestion, type OpenForm } from './state';
import { say, wording } from './words';

const HOUR = 3_600_000;

function topFrame(run: TurnRun): Frame {
  const context = run.savedContext;
  return Frame.of(run, { context, chain: [context.route], handedOver: false }, 0);
}

function canGoOn(bot: Bot, { spot, leftovers, asked }: OpenForm): boolean {
  const action = readAction(findBookmark(bot, spot.bookmark)?.raw);
  if (action?.kind !== 'form' && action?.kind !== 'question') return false;
  // With its read-back gone, the form would be complete though the visitor has not said yes.
  if ((asked === 'confirm' || asked === 'change') && action.options.confirm === undefined) return false;
  return leftovers.every((leftover) => isStillThere(bot, leftover));
}

function hasExpired({ bot, state, now }: TurnRun, form: OpenForm): boolean {
  const idle = now.getTime() - Math.max(state.lastActiveAt ?? 0, form.openedAt);
  return idle >= bot.settings.dialog_expiry_hours * HOUR;
}

/** Drops the forms that have been left too long, and those whose actions this version of the bot lacks. */
export function dropDeadForms(run: TurnRun): void {
  const { bot, state } = run;
  for (const form of state.forms.toReversed()) {
    const isExpired = hasExpired(run, form);
    if (!isExpired && canGoOn(bot, form)) continue;
    drop(run, form);
    const note = isExpired ? 'dropped after too long a silence' : 'dropped, as its actions have changed';
    const frame = topFrame(run).open({ kind: 'form', label: `form ${form.name ?? ''}`.trim(), note });
    const isHeard = !run.isTimed && !isOnlyWaiting(run.event) && !state.handoff;
    if (!isExpired && isHeard && run.used.replies === 0) say(frame, wording(frame, 'lost'));
  }
}

/** Whether another form, a person or another question has the conversation for now. */
export function isInterrupted({ state }: TurnRun, form: OpenForm): boolean {
  const isElsewhere = state.handoff !== null || state.waitingAgent !== null || state.forms.at(-1) !== form;
  return isElsewhere || newerQuestion(state, form) !== undefined;
}

/** Ends a turn in which something else has spoken, by asking the open form's question again. */
export async function returnToForm(run: TurnRun, routeBefore: string | null): Promise<void> {
  const { state, forms } = run;
  for (let form = state.forms.at(-1); form && form !== forms.asker; form = state.forms.at(-1)) {
    const isDue = forms.hadMessage || form.isAway || form.earlier === null || run.used.replies > 0;
    if (state.route !== routeBefore) form.isAway = true;
    if (isInterrupted(run, form)) form.isAway = true;
    else if (isDue) {
      const open = form;
      await untilWaiting(() => askAgain(run, open));
      continue;
    }
    return;
  }
}

async function askAgain(run: TurnRun, form: OpenForm): Promise<void> {
  const filling = await takeUp(topFrame(run), form);
  const offersToGoOn = form.isAway && form.earlier !== null;
  if (run.forms.aside && !form.isAway) filling.trace(run.forms.aside);
  const isIgnored = run.forms.hadMessage && !run.forms.tookMessage && !form.isAway && form.earlier !== null;
  if (isIgnored && (await letsGo(filling))) return;
  if (form.earlier === null) filling.begin();
  filling.look();
  form.offer = null;
  if (offersToGoOn) {
    filling.trace('offered to go on');
    form.doubted = null;
    say(filling.frame, wording(filling.frame, 'go_on'));
    // There a yes or no must still answer the question itself.
    if (filling.asked && filling.asked.type !== 'yes_no') form.offer = 'go_on';
  }
  await advance(filling, { withCancel: offersToGoOn });
}

/** Completes a form once more with the answers that it had, unless another has begun since. */
async function sendAgain(frame: Frame, payload: string | undefined): Promise<boolean> {
  const { state, bot, forms } = frame.run;
  const { unsent } = state;
  if (!unsent || payload !== sendAgainPayload(unsent.id)) return false;
  delete state.unsent;
  if (unsent.id !== state.formCount || hasExpired(frame.run, unsent) || !canGoOn(bot, unsent)) return false;
  const form = { ...unsent, isResent: true };
  state.forms = [...state.forms, form];
  Object.assign(forms, { hadMessage: true, tookMessage: true });
  const filling = await takeUp(frame, form);
  if (filling.frame.at.step) filling.frame.at.step.outcome = 'matched';
  filling.trace('was sent again');
  await advance(filling, { isConfirmed: true });
  return true;
}

/** A button of a form that has ended. */
export const tryOldButton: Matcher = async (frame) => {
  const { click, typedClick } = frame.run.message;
  const payload = (click ?? typedClick)?.payload;
  if (!isFormPayload(payload)) return false;
  if (await sendAgain(frame, payload)) return true;
  frame.open({ kind: 'form', label: 'form', note: 'got an old button', outcome: 'matched' });
  say(frame, wording(frame, 'old_button'));
  return true;
};
