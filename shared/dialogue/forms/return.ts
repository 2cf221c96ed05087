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
import { isFormPayload } from './payload';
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

/** Drops the forms that have been left too long, and those whose actions this version of the bot lacks. */
export function dropDeadForms(run: TurnRun): void {
  const { bot, state, now } = run;
  for (const form of state.forms.toReversed()) {
    const idle = now.getTime() - Math.max(state.lastActiveAt ?? 0, form.openedAt);
    const isExpired = idle >= bot.settings.dialog_expiry_hours * HOUR;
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
    say(filling.frame, wording(filling.frame, 'go_on'));
    // There a yes or no must still answer the question itself.
    if (filling.asked && filling.asked.type !== 'yes_no') form.offer = 'go_on';
  }
  await advance(filling, { withCancel: offersToGoOn });
}

/** A button of a form that has ended. */
export const tryOldButton: Matcher = async (frame) => {
  const { click, typedClick } = frame.run.message;
  if (!isFormPayload((click ?? typedClick)?.payload)) return false;
  frame.open({ kind: 'form', label: 'form', note: 'got an old button', outcome: 'matched' });
  say(frame, wording(frame, 'old_button'));
  return true;
};
