import { DEFAULT_TIMEOUT_MINUTES, type handoffActions } from '../../bot/actions/handoff';
import { readAction } from '../../bot/actions/table';
import { findYamlFile } from '../../bot/bot';
import { valueAt, within } from '../../bot/path';
import { NOBODY_CAME } from '../../nlu/languages/stock';
import { Frame, type Runners } from '../frame';
import { type Handoff, handBack, hasTimedOut } from '../handoff';
import type { TurnRun } from '../run';
import { actionPlace, untilWaiting } from '../waiting';

const MAX_REASON = 300;

export const handoffRunners: Runners<keyof typeof handoffActions> = {
  handoff({ message, reason, timeout_minutes }, frame) {
    const text = frame.optionalText(message);
    if (text?.trim()) frame.send({ type: 'text', text });
    const origin = { route: frame.at.context.route, place: actionPlace(frame) };
    waitForPerson(frame.run, frame.optionalText(reason) ?? null, timeout_minutes, origin);
  },
};

export function waitForPerson(
  run: TurnRun,
  reason: string | null,
  minutes = DEFAULT_TIMEOUT_MINUTES,
  origin: Handoff['origin'] = null,
): void {
  const since = run.now.getTime();
  const until = since + Math.ceil(minutes * 60_000);
  run.state.handoff = { since, until, reason: reason?.slice(0, MAX_REASON) ?? null, by: null, origin };
}

/** Ends a hand-over whose time has run out. */
export async function endOverdueHandoff(run: TurnRun): Promise<void> {
  const { state, bot } = run;
  const { handoff } = state;
  if (!handoff || !hasTimedOut(state, run.now)) return;
  Object.assign(state, handBack(state));

  const { origin, by } = handoff;
  const context = bot.contexts.get(origin?.route ?? '') ?? run.savedContext;
  // A later release may have moved the action.
  const action = origin && readAction(valueAt(findYamlFile(bot, origin.place.file)?.raw, origin.place.path));
  const options = action?.kind === 'handoff' ? action.options : undefined;
  const frame = Frame.of(run, { context, chain: [context.route], handedOver: false }, 0).open({
    kind: 'pause',
    label: 'end of the hand-over',
    note: by === null ? 'nobody came' : 'the person did not hand back',
    ...(origin && options && { place: within(origin.place, 'handoff') }),
  });
  const onTimeout = options?.on_timeout;
  if (onTimeout) await untilWaiting(() => frame.runActions(onTimeout, 'on_timeout'));
  else if (by === null) frame.send({ type: 'text', text: run.language.translate(NOBODY_CAME) });
}

/** Where nobody can come, the time runs out at once. */
export async function endUnattendedHandoff(run: TurnRun): Promise<void> {
  if (run.state.handoff) run.state.handoff.until = run.now.getTime();
  await endOverdueHandoff(run);
  run.state.handoff = null;
}

/** Takes the turn while the conversation is with a person, or waits for one. */
export function holdForPerson(run: TurnRun): boolean {
  if (!run.state.handoff) return false;
  const note = run.state.handoff.by === null ? 'waiting for a person' : 'a person has the conversation';
  run.record({ kind: 'pause', label: 'paused', note, route: run.savedContext.route, depth: 0 });
  return true;
}
