import { hashOf } from '../../random/hash';
import { isSame } from '../difference';
import { abandon, advance } from './advance';
import { offerToCancel } from './ask';
import { answerOf, isTicked, type Meaning } from './buttons';
import type { Filling } from './filling';
import { isNoAttempt, letsGo } from './ignored';
import { countWords } from './read';
import { otherQuestions } from './state';
import { shownValues, storeAnswers } from './store';
import { say, wording } from './words';

const DEFAULT_TRIES = 3;

/** Whether the form has something to do about a message, other than to say that it did not understand. */
export function isClear({ answers, control, change, confirmed, tick }: Meaning): boolean {
  return answers.length > 0 || [control, change, confirmed, tick].some((part) => part !== undefined);
}

/**
 * Does what a message asks of the form, and then asks the next question.
 * `meanwhile` lets other blocks answer a question in the same message, and says whether the form may go on.
 */
export async function respond(
  filling: Filling,
  meaning: Meaning,
  meanwhile?: () => Promise<boolean>,
): Promise<void> {
  const { form, frame, asked } = filling;
  const { control, change, confirmed, tick } = meaning;
  markTaken(filling);
  delete form.ignored;
  if (control === 'cancel') return abandon(filling, 'on_cancel');
  if (control === 'skip') return skip(filling);
  if (control === 'back') goBack(filling);
  if (tick !== undefined) {
    form.ticked = isTicked(filling, tick)
      ? form.ticked.filter((one) => !isSame(one, tick))
      : [...form.ticked, tick];
    filling.trace(`has ${form.ticked.length} ticked`);
  }

  const { taken, corrected, refused } = storeAnswers(filling, withTicked(filling, meaning));
  const accepted = [...taken, ...corrected];
  const isAnswered = accepted.some(({ name }) => name === asked?.name);
  const changes = corrected.flatMap((field) => {
    const value = shownValues(filling, [field]);
    return value ? wording(frame, 'changed', { field: field.label, value }) : [];
  });
  say(frame, changes.join(' '));
  // The same question is about to come again, which must not look as if nothing was heard.
  // A value that stood in a question may not have been meant as an answer, so it is said back too.
  const isOffered = !meaning.loose && meaning.answers.some(({ offered }) => offered);
  const early = asked && (!isAnswered || isOffered) ? shownValues(filling, taken) : '';
  if (early) say(frame, wording(frame, 'noted', { value: early }));
  for (const { reason } of refused) say(frame, reason);
  if (accepted.length > 0 || control === 'repeat') form.tries = 0;
  if (isAnswered) form.ticked = [];
  if (refused.length > 0 && accepted.length === 0) return countTry(filling);

  if (filling.field(change)) {
    form.redo = change ?? null;
    filling.trace(`is to change ${change}`);
  }
  if (confirmed !== undefined) filling.trace(`heard a ${confirmed ? 'yes' : 'no'}`);
  const isUntouched = corrected.length === 0 && refused.length === 0 && change === undefined;
  if (form.asked === 'change' && (accepted.length > 0 || change !== undefined)) form.asked = 'confirm';
  if (confirmed === false && isUntouched) Object.assign(form, { asked: 'change', tries: 0 });
  // After an interruption, a yes may have been meant for whoever spoke last.
  const isConfirmed = confirmed === true && isUntouched && !form.isAway;
  const mayGoOn = (await meanwhile?.()) ?? true;
  if (mayGoOn || isConfirmed) await advance(filling, { isConfirmed });
  else filling.report('open');
}

/** Says why a message was no answer, and asks again. */
export async function retry(filling: Filling, meaning: Meaning): Promise<void> {
  const { nonAnswer } = meaning;
  const { form, frame, asked } = filling;
  markTaken(filling);
  const isDeclined = nonAnswer === 'declined' || nonAnswer === 'unknown';
  if (isDeclined && asked?.data.optional && form.ticked.length === 0) return skip(filling);
  if (isDeclined && form.ticked.length > 0 && asked) return respond(filling, answerOf(asked, []));
  if (nonAnswer === 'pause') say(frame, wording(frame, 'take_your_time'));
  if (nonAnswer === 'why')
    say(frame, wording(frame, asked?.data.optional ? 'why_optional' : 'why', { field: asked?.label ?? '' }));
  if (nonAnswer?.match(/small_talk|pause|why/) || (isDeclined && form.asked === 'change')) {
    if (isDeclined) form.asked = 'confirm';
    filling.trace('stored nothing');
    return advance(filling);
  }
  // One word may be half of an address, but a sentence is about something else.
  const isAside = isNoAttempt(filling, meaning) && countWords(frame.run.message.text ?? '') > 2;
  if (isAside && (await letsGo(filling))) return;
  filling.trace(isDeclined ? 'got no answer' : 'did not understand');
  if (!asked) say(frame, wording(frame, form.asked === 'confirm' ? 'want_yes_no' : 'not_understood'));
  else if (nonAnswer === 'several') say(frame, wording(frame, 'want_one'));
  else if (isAside && !asked.data.retry) say(frame, wording(frame, 'not_understood'));
  else say(frame, isDeclined ? neededText(filling) : filling.notUnderstood(asked));
  return countTry(filling);
}

/** Stores nothing for now, and takes the same words if they come again. */
export function askOnceMore(filling: Filling, text: string): Promise<void> {
  const { form, frame } = filling;
  markTaken(filling);
  form.doubted = hashOf(text);
  filling.trace('doubted the answer');
  say(frame, `${neededText(filling)} ${wording(frame, 'send_again')}`);
  return advance(filling);
}

function markTaken({ form, frame }: Filling): void {
  Object.assign(form, { offer: null, doubted: null, olderQuestions: otherQuestions(frame.run.state) });
  frame.run.forms.tookMessage = true;
  if (frame.at.step) frame.at.step.outcome = 'matched';
}

/** Options that are typed join those that were ticked. */
function withTicked({ form, asked }: Filling, { answers }: Meaning): Meaning['answers'] {
  return answers.map((answer) => {
    const { field, value } = answer;
    if (field !== asked?.name || !Array.isArray(value)) return answer;
    const others = form.ticked.filter((ticked) => !value.some((one) => isSame(one, ticked)));
    return { ...answer, value: [...others, ...value] };
  });
}

function neededText({ frame, asked }: Filling): string {
  return frame.translated(asked?.data.retry) ?? wording(frame, 'needed', { field: asked?.label ?? '' });
}

function skip(filling: Filling): Promise<void> {
  const { form, frame, asked } = filling;
  if (asked?.data.optional) return respond(filling, answerOf(asked, null));
  if (asked && filling.valueOf(asked.name) !== undefined) {
    form.redo = null;
    filling.trace(`kept ${asked.name}`);
    return advance(filling);
  }
  filling.trace('cannot skip it');
  say(frame, wording(frame, 'needed', { field: asked?.label ?? '' }));
  return countTry(filling);
}

function goBack(filling: Filling): void {
  const { form, frame, fields, asked } = filling;
  if (form.asked === 'change') form.asked = 'confirm';
  else {
    const previous = asked ? fields[fields.indexOf(asked) - 1] : fields.at(-1);
    if (previous) form.redo = previous.name;
    else say(frame, wording(frame, 'no_way_back'));
  }
  filling.trace('went back');
}

async function countTry(filling: Filling): Promise<void> {
  const { form, frame, data, asked } = filling;
  form.tries++;
  if (form.tries < (asked?.data.tries ?? data.tries ?? DEFAULT_TRIES)) return advance(filling);
  if (data.on_give_up) return abandon(filling, 'on_give_up');
  filling.trace('offered to cancel');
  if (asked && asked.type !== 'yes_no') return offerToCancel(filling);
  // There a yes must still answer the question itself.
  say(frame, wording(frame, 'can_cancel'));
  return advance(filling, { withCancel: true });
}
