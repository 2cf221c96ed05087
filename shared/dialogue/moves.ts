import type { Context } from '../bot/contexts';
import type { HookName } from '../bot/schema/context';
import type { Json } from '../json';
import type { Frame } from './frame';
import { runHook } from './hooks';
import { loopError, turnLimits } from './limits';
import { type Move, orLeave } from './waiting';

function topOf(context: Context): Context {
  return context.parent ? topOf(context.parent) : context;
}

/** Runs the hooks of leaving the saved context, and moves unless one of them halts. */
export async function carryOut(frame: Frame, move: Move): Promise<void> {
  const { run } = frame;
  const from = run.savedContext;
  if (run.moves.push(from.route) > turnLimits.moves) throw loopError('moves', turnLimits.moves, run.moves);
  for (const [index, hook] of move.hooks.entries()) {
    await orLeave(
      () => runHook(frame, from, hook),
      () => [{ kind: 'move', move: { ...move, hooks: move.hooks.slice(index + 1) } }],
    );
  }
  if (run.halted) return frame.note('cancelled by halt');
  const { route, params, beforeAsk } = move;
  Object.assign(run.state, { route, params, beforeAsk });
  if (move.enters) await runHook(frame, run.savedContext, 'on_enter');
}

function hooksFor({ run: { savedContext: from } }: Frame, target: Context, leavesAlways = false): HookName[] {
  const onExit = leavesAlways || !target.route.startsWith(`${from.route}/`);
  return [
    ...(onExit ? ['on_exit' as const] : []),
    ...(topOf(target) === topOf(from) ? [] : ['before_exit' as const]),
  ];
}

export function changeTo(frame: Frame, target: Context, params: Json): Promise<void> {
  const { state, savedContext } = frame.run;
  // A question may move among its neighbours and still return to whoever asked it.
  const staysInQuestion = target.parent !== undefined && topOf(target) === topOf(savedContext);
  const isBack = target.route === state.beforeAsk?.route;
  const beforeAsk = staysInQuestion && !isBack ? state.beforeAsk : null;
  return carryOut(frame, {
    hooks: hooksFor(frame, target),
    route: target.route,
    params,
    beforeAsk,
    enters: true,
  });
}

export function ask(frame: Frame, question: Context, params: Json): Promise<void> {
  const { state } = frame.run;
  const beforeAsk = state.beforeAsk ?? { route: state.route, params: state.params };
  const hooks = hooksFor(frame, question);
  return carryOut(frame, { hooks, route: question.route, params, beforeAsk, enters: true });
}

export function exitAnswer(frame: Frame): Promise<void> {
  const { state, bot, savedContext, startContext } = frame.run;
  const back = state.beforeAsk ?? { route: savedContext.parent?.route ?? null, params: {} };
  const target = bot.contexts.get(back.route ?? bot.start) ?? startContext;
  return carryOut(frame, { hooks: hooksFor(frame, target), ...back, beforeAsk: null, enters: false });
}

export function exitContext(frame: Frame): Promise<void> {
  const hooks = hooksFor(frame, frame.run.startContext, true);
  return carryOut(frame, { hooks, route: null, params: {}, beforeAsk: null, enters: false });
}

export function keep({ run: { state }, at }: Frame): void {
  const { route } = at.pass.context;
  Object.assign(state, { route, params: {}, beforeAsk: route === state.route ? state.beforeAsk : null });
}
