import type { Bot } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import { describeDuration } from '../text/duration';
import { runScript } from './actions/logic';
import { isFormDue, withFormAway } from './forms/state';
import { Frame } from './frame';
import { timeLimits } from './limits';
import type { TurnRun } from './run';
import type { DialogueState } from './state';
import { describeMoment } from './time/moment';
import { markOf, nextDue, type Pending, pendingOf, runningSequences, stepsLeft } from './time/pending';
import { withoutScheduled } from './time/schedule';
import type { Scheduled } from './time/state';
import type { TurnResult } from './turn-result';

/** A part of a turn that the clock sets off. If it fails, `before` stands. */
export interface Firing {
  before: DialogueState;
  now: Date;
  /** The event to run the turn with, which only a scheduled payload has. */
  event?: ChatEvent;
  act(run: TurnRun): void | Promise<void>;
}

/** Fires all that falls due from one time to another, in order, each at its own time. */
export async function fireDue(
  bot: Bot,
  first: DialogueState,
  span: { from: number; to: number },
  play: (firing: Firing) => Promise<TurnResult>,
): Promise<{ state: DialogueState; fired: TurnResult[] }> {
  const fired: TurnResult[] = [];
  let [state, clock] = [first, span.from];
  for (let due = nextDue(bot, state); due !== null && due <= span.to; due = nextDue(bot, state)) {
    clock = Math.max(clock, due);
    const result = await play({ ...nextFiring(bot, state), now: new Date(clock) });
    fired.push(result);
    state = result.state;
    if (result.turn.error?.code === 'stopped' || fired.length >= timeLimits.firingsInOneWait) break;
  }
  return { state, fired };
}

/** Forgets sequences that this version of the bot lacks, or in which it leaves nothing to fire. */
export function dropFinishedSequences({ bot, state }: TurnRun): void {
  const running = runningSequences(bot, state);
  state.sequences = Object.fromEntries(running.map((one) => [one.sequence.context.route, one.running]));
}

// What fires is struck off first, so that a failure is never tried again.
function nextFiring(bot: Bot, state: DialogueState): Omit<Firing, 'now'> {
  if (isFormDue(state)) {
    const act = (run: TurnRun) => void Object.assign(run.state, withFormAway(run.state, true));
    return { before: withFormAway(state, false), act };
  }
  const [pending] = state.handoff ? [] : pendingOf(bot, state);
  if (!pending) return { before: state, act: () => {} };
  return pending.kind === 'message' ? messageFiring(pending.message, state) : stepFiring(pending, state);
}

const timeOf = ({ now, bot }: TurnRun) => describeMoment(now.getTime(), bot.settings.time_zone);

function messageFiring({ id, tag, content }: Scheduled, state: DialogueState): Omit<Firing, 'now'> {
  return {
    before: withoutScheduled(state, id),
    event: 'payload' in content ? { payload: content.payload } : undefined,
    async act(run) {
      const context = run.savedContext;
      const frame = Frame.of(run, { context, chain: [context.route], handedOver: false }, 0).open({
        kind: 'timer',
        label: `scheduled message ${tag ?? ''}`.trim(),
        note: timeOf(run),
      });
      if ('script' in content) await runScript(frame, content.script, content.with);
      if (!('replies' in content)) return;
      for (const reply of content.replies) frame.send(reply);
      run.state.offers = { ...run.state.offers, ...content.offers };
    },
  };
}

function stepFiring(
  { sequence, step }: Extract<Pending, { kind: 'step' }>,
  state: DialogueState,
): Omit<Firing, 'now'> {
  const { context } = sequence;
  const { [context.route]: running, ...others } = state.sequences;
  const last = markOf(step);
  const isIgnored = state.stepsUnanswered >= timeLimits.stepsUnanswered;
  const goesOn = running && !isIgnored && stepsLeft(sequence, last).length > 0;
  const sequences = goesOn ? { ...state.sequences, [context.route]: { ...running, last } } : others;
  return {
    before: { ...state, sequences, stepsUnanswered: state.stepsUnanswered + 1 },
    async act(run) {
      const top = Frame.of(run, { context, chain: [context.route], handedOver: false }, 0);
      const label = `sequence ${sequence.name} +${describeDuration(step.after)}`;
      if (isIgnored) {
        const note = `ended, as the person has not written for ${timeLimits.stepsUnanswered} steps`;
        top.open({ kind: 'timer', label, note, outcome: 'missed', place: step.place });
      } else {
        const frame = top.open({ kind: 'timer', label, note: timeOf(run), place: step.place });
        await frame.with({ signals: { continued: false, ended: false } }).runActions(step.actions, 'do');
      }
    },
  };
}
