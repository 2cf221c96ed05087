import type { Frame } from '../frame';
import { offer } from '../offers';
import type { TurnRun } from '../run';
import { sendAgainPayload } from './payload';
import { wording } from './words';

/** Marks the form that this turn has completed, whose answers may not have arrived. */
export function noteFailedCall({ forms }: TurnRun, message: string): void {
  const report = [...forms.reports.values()].findLast(({ status }) => status === 'completed');
  if (report) report.failure ??= message;
}

/** Puts "Try again" under the words for a failed call, if they ended what follows a form. */
export function offerToSendAgain(frame: Frame): void {
  const { state, forms, used, halted } = frame.run;
  const { queue, signals } = frame.at;
  const [form, last] = [forms.resumed, queue.at(-1)];
  if (!form || !forms.reports.get(form.id)?.failure || !(signals.ended || halted)) return;
  // Sending again would repeat an earlier call that worked.
  if (used.callsOut !== 1 || state.handoff || state.forms.length > 0) return;
  const button = { title: wording(frame, 'try_again'), payload: sendAgainPayload(form.id) };
  state.unsent = form;
  offer(state, button.title, button.payload);
  if (last?.type === 'text')
    queue.splice(-1, 1, { type: 'quick_replies', text: last.text, options: [button] });
}
