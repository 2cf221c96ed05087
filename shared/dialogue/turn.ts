import type { Bot } from '../bot/bot';
import type { Context } from '../bot/contexts';
import { type ChatEvent, isOnlyOpening, isOnlyWaiting } from '../bot/event';
import type { Reply } from '../bot/reply';
import { findContext } from '../bot/routes';
import { DEFAULT_APOLOGY } from '../bot/schema/settings';
import { type Failure, messageOf, ReparteeError } from '../errors';
import { metered } from '../models/meter';
import { renderText } from '../templates/text';
import { endOverdueHandoff, endUnattendedHandoff, holdForPerson } from './actions/handoff';
import { resumeAgent } from './actions/models/resume-agent';
import { runners as allRunners } from './actions/table';
import { withChannelOffers } from './channel-offers';
import { dropFinishedSequences, fireDue } from './fire-timers';
import { dropDeadForms, returnToForm } from './forms/return';
import { askingOf, isFormListening } from './forms/state';
import { ActionError, Frame, type Runners } from './frame';
import { handle } from './handle';
import { handBack, hasTimedOut } from './handoff';
import { historyAfter, trackTurn } from './history';
import { offersAfter, rememberOffers } from './lasting-offers';
import { turnLimits } from './limits';
import type { Ports } from './ports';
import { TurnRun } from './run';
import { formatOptions, scopeOf } from './scope';
import type { DialogueState } from './state';
import { letStopWaiting } from './stop-waiting';
import { tapRow } from './tables/tapped-row';
import { ageTopics } from './topics/topics';
import type { Turn, TurnResult } from './turn-result';
import { untilWaiting } from './waiting';
import { opensWithWelcome } from './welcome';

/** One turn. It never throws and never changes `state`; a failed turn gives that state back, with the apology. */
export async function runTurn(
  bot: Bot,
  state: DialogueState,
  event: ChatEvent,
  ports: Ports,
  runners: Runners = allRunners,
): Promise<TurnResult> {
  const meter = ports.models && metered(ports.models, turnLimits.modelCalls);
  const counted = meter ? { ...ports, models: meter.models } : ports;
  const take = event.wait === undefined ? takeEvent : waitFirst;
  const result = await take(bot, state, event, counted, runners);
  result.state = withChannelOffers(result.state, result.turn.replies);
  if (result.state.handoff) result.turn.handoff = { reason: result.state.handoff.reason };
  if (result.state.forms.length > 0) result.turn.asking = askingOf(result.state);
  if (meter?.totals.calls) result.turn.usage = meter.totals;
  return result;
}

async function takeEvent(
  bot: Bot,
  state: DialogueState,
  event: ChatEvent,
  ports: Ports,
  runners: Runners,
): Promise<TurnResult> {
  const run = new TurnRun(bot, state, event, ports, runners);
  if (isOnlyOpening(event) && !opensWithWelcome(bot, state))
    return { state, turn: { replies: [], route: run.savedContext.route, vars: run.state.vars, trace: [] } };
  return resultOf(run, state, respond);
}

/** Fires what falls due during the wait, and then takes the rest of the event. Each part stands or fails alone. */
async function waitFirst(
  bot: Bot,
  before: DialogueState,
  event: ChatEvent,
  ports: Ports,
  runners: Runners,
): Promise<TurnResult> {
  const { wait = 0, user, channel, locale } = event;
  const now = ports.now();
  const waited = before.waited + wait;
  const span = { from: now.getTime() + before.waited * 1000, to: now.getTime() + waited * 1000 };
  const { state, fired } = await fireDue(bot, { ...before, waited }, span, (firing) => {
    const run = new TurnRun(
      bot,
      firing.before,
      { ...firing.event, user, channel, locale },
      ports,
      runners,
      firing.now,
    );
    return resultOf(run, firing.before, async () => {
      await firing.act(run);
      if (firing.event) await dispatch(run);
    }).then((result) => emitRest(run, result));
  });
  const last = await takeEvent(bot, state, { ...event, wait: 0 }, { ...ports, now: () => now }, runners);
  const turns = [...fired, last].map(({ turn }) => turn);
  const error = turns.find((turn) => turn.error)?.error;
  const replies = turns.flatMap((turn) => turn.replies);
  const trace = turns.flatMap((turn) => turn.trace);
  const forms = [...new Map(turns.flatMap((turn) => turn.forms ?? []).map((run) => [run.id, run])).values()];
  const turn = { ...last.turn, replies, trace, ...(forms.length > 0 && { forms }), ...(error && { error }) };
  return { state: last.state, turn };
}

/** What goes out early must be the start of the turn's replies, so a part sends all of its own. */
function emitRest({ sent, ports }: TurnRun, result: TurnResult): TurnResult {
  for (const reply of result.turn.replies.slice(sent.length)) ports.emit?.({ type: 'reply', reply });
  return result;
}

async function resultOf(
  run: TurnRun,
  before: DialogueState,
  act: (run: TurnRun) => Promise<void>,
): Promise<TurnResult> {
  // A hand-over whose time is up ends even if the turn fails.
  const state = hasTimedOut(before, run.now) ? handBack(before) : before;
  try {
    dropFinishedSequences(run);
    dropDeadForms(run);
    await endOverdueHandoff(run);
    await untilWaiting(() => act(run));
    if (run.state.unattended) await endUnattendedHandoff(run);
    await returnToForm(run, before.route);
    // Memory is not counted in the state's size, because it has limits of its own.
    const counted = run.state.memory ? { ...run.state, memory: null } : run.state;
    if (JSON.stringify(counted).length > turnLimits.stateCharacters) {
      throw new ReparteeError(
        'state_limit',
        `A conversation's variables may hold ${turnLimits.stateCharacters} characters in all.`,
      );
    }
    const { vars } = run.state;
    const replies = withoutUndefined([...run.sent, ...run.queue]);
    run.state.history = historyAfter(run, replies);
    trackTurn(run, replies);
    run.state.offers = offersAfter(run, before, replies);
    rememberOffers(run);
    const turn: Turn = { replies, route: run.savedContext.route, vars, trace: run.trace };
    if (run.forms.reports.size > 0) turn.forms = [...run.forms.reports.values()];
    return { state: run.state, turn };
  } catch (cause) {
    // A tool that the visitor allowed may have run before the failure, and must not run twice.
    return failure(run, state.waitingAgent && !run.isTimed ? { ...state, waitingAgent: null } : state, cause);
  }
}

function withoutUndefined(replies: Reply[]): Reply[] {
  return JSON.parse(JSON.stringify(replies));
}

async function respond(run: TurnRun): Promise<void> {
  if (isOnlyWaiting(run.event)) return;
  const { welcomedAt, lastActiveAt } = run.state;
  if (holdForPerson(run)) await letStopWaiting(run);
  else if (!(await resumeAgent(run))) {
    run.state.offers = {};
    ageTopics(run.state, run.now);
    await dispatch(run);
  }
  // The welcome is not the visitor's first turn.
  if (lastActiveAt === null && (isOnlyOpening(run.event) || run.state.welcomedAt !== welcomedAt)) return;
  run.state.stepsUnanswered = 0;
  run.state.lastActiveAt = run.now.getTime();
}

async function dispatch(run: TurnRun): Promise<void> {
  const chosen = handlingContext(run);
  if (chosen) {
    const { context, note } = chosen;
    const frame = Frame.of(run, { context, chain: [context.route], handedOver: false }, 0);
    const { click, typedClick } = run.message;
    // A form decides for itself whether a typed title is a tap.
    if (!tapRow(frame, click ?? (isFormListening(run.state) ? undefined : typedClick))) return;
    await handle(frame.open({ kind: 'context', label: context.route, note, place: context.place }));
  }
}

function handlingContext(run: TurnRun): { context: Context; note: string } | undefined {
  const { bot, state, event, message } = run;
  const sources: [string | null | undefined, string][] = [
    [event.membership && (bot.settings.events.membership ?? ''), 'takes membership events'],
    [
      event.recurring_notification && (bot.settings.events.recurring_notification ?? ''),
      'takes opt-in events',
    ],
    [isOnlyOpening(event) ? '' : undefined, 'opens the chat'],
    [message.meant?.route, 'takes what was meant'],
    [message.click?.route, "the payload's route"],
    [message.deepLink?.route, "the deep link's prefix"],
    [message.typedClick?.route, "the typed button's route"],
    [state.route, 'the saved route'],
  ];
  const [named, note] = sources.find(([route]) => route != null) ?? ['', 'the start context'];
  const route = named ?? '';
  const context = findContext(bot, route);
  if (context) return { context, note };

  const isMissingSubContext = findContext(bot, route.split('/').find(Boolean) ?? '') !== undefined;
  if (isMissingSubContext || route === state.route)
    Object.assign(state, { route: null, params: {}, beforeAsk: null });
  if (!isMissingSubContext || bot.settings.fall_back_to_start)
    return { context: run.startContext, note: `there is no context "${route}"` };
  run.record({
    kind: 'context',
    label: route,
    note: 'no such sub-context, so the saved route is cleared',
    route,
    depth: 0,
  });
  return undefined;
}

function failure(run: TurnRun, state: DialogueState, cause: unknown): TurnResult {
  const { bot, trace } = run;
  const isStopped = run.ports.signal?.aborted === true;
  const place = cause instanceof ActionError ? { place: cause.place } : {};
  const error: Failure = isStopped
    ? { code: 'stopped', message: 'The turn was stopped.' }
    : {
        code: cause instanceof ReparteeError ? cause.code : 'internal_error',
        message: messageOf(cause),
        ...place,
      };
  const route = (findContext(bot, state.route ?? '') ?? run.startContext).route;
  trace.push({ kind: 'error', label: error.code, note: error.message, route, depth: 0, ...place });
  // An apology out of the blue would make no sense to the person.
  const replies = withoutUndefined(
    isStopped || run.isTimed ? run.sent : [...run.sent, ...apology(run, state)],
  );
  return { state, turn: { replies, route, vars: { ...bot.settings.vars, ...state.vars }, trace, error } };
}

function apology(run: TurnRun, before: DialogueState): Reply[] {
  const { settings } = run.bot;
  let text: string;
  try {
    text = renderText(
      run.language.translate(settings.apology),
      scopeOf(run, { vars: { ...settings.vars, ...before.vars } }),
      formatOptions(run),
    );
  } catch {
    text = DEFAULT_APOLOGY;
  }
  return text.trim() === '' ? [] : [{ type: 'text', text }];
}
