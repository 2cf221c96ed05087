import { type ActionName, readAction } from '../../bot/actions/table';
import { blockTableOf, type Entry } from '../../bot/block-table';
import type { Bot } from '../../bot/bot';
import type { Context } from '../../bot/contexts';
import { within } from '../../bot/path';
import type { Place, Problem } from '../../bot/problem';
import { routeTarget } from '../../bot/routes';
import type { RawAction } from '../../bot/schema/fields';
import { comparableKey } from '../../bot/triggers';
import { problemAt } from './finding';

interface Move {
  to: Context;
  place: Place;
  ignoresFallback: boolean;
}

/** The first move in a list that no condition guards. */
function certainMove(
  bot: Bot,
  from: Context,
  actions: RawAction[],
  list: Place,
  kinds: ActionName[],
): Move | undefined {
  for (const [index, raw] of actions.entries()) {
    const action = readAction(raw);
    if (!action || !kinds.includes(action.kind) || !('route' in action.options)) continue;
    const to = routeTarget(bot, String(action.options.route), { route: from.route, action: action.kind });
    const ignoresFallback = action.kind === 'delegate_to' && action.options.ignore_everything_else;
    return to && { to, place: within(list, index), ignoresFallback };
  }
  return undefined;
}

/** Follows `next` from each of the given stops, and reports every step of every circle. */
function cycles<Stop>(
  bot: Bot,
  stops: Stop[],
  next: (stop: Stop) => { stop: Stop | undefined; move: Move } | undefined,
  cause: string,
): Problem[] {
  const visited = new Set<Stop>();
  return stops.flatMap((first) => {
    const trail: { from: Stop; move: Move }[] = [];
    let stop: Stop | undefined = first;
    while (stop && !visited.has(stop)) {
      visited.add(stop);
      const step = next(stop);
      if (step) trail.push({ from: stop, move: step.move });
      stop = step?.stop;
    }
    const start = trail.findIndex(({ from }) => from === stop);
    const cycle = start < 0 ? [] : trail.slice(start).map(({ move }) => move);
    const names = [...cycle.slice(-1), ...cycle].map(({ to }) => to.route).join(' → ');
    const message = `${cause} without end: ${names}. Put one of these steps under a condition, or remove it.`;
    return cycle.map(({ place }) => problemAt(bot, place, 'warning', 'endless_loop', message));
  });
}

/** The block of `to` that is sure to be offered a message which `from` has matched. */
function sameBlockIn(
  to: Context,
  { block: { trigger } }: Entry,
  ignoresFallback: boolean,
): Entry | undefined {
  const table = blockTableOf(to);
  const same = trigger && table.get(trigger.kind)?.get(comparableKey(trigger.kind, trigger.keys[0] ?? ''));
  const isText = trigger && ['keyword', 'regular_expression', 'any_number', 'intent'].includes(trigger.kind);
  const fallback = ignoresFallback ? undefined : table.get('everything_else')?.get('');
  if (trigger?.kind === 'everything_else') return fallback;
  return same ?? (isText ? table.get('any_text')?.get('') : undefined) ?? fallback;
}

/** Contexts that pass a turn round for ever, with no condition on the way. */
export function checkLoops(bot: Bot): Problem[] {
  const contexts = [...bot.contexts.values()];
  const onEntering = (context: Context) => {
    const hook = within(context.place, 'on_enter');
    const move = certainMove(bot, context, context.data.on_enter ?? [], hook, ['change_to', 'ask']);
    return move && { stop: move.to, move };
  };
  const entries = contexts.flatMap((context) =>
    [...blockTableOf(context).values()].flatMap((byKey) => [...byKey.values()]),
  );
  const byBlock = new Map(entries.map((entry) => [entry.block, entry]));
  const onMatching = (entry: Entry) => {
    const { block, owner } = entry;
    const move = certainMove(bot, owner, block.actions, within(block.place, 'do'), ['delegate_to']);
    const there = move && sameBlockIn(move.to, entry, move.ignoresFallback);
    return move && { stop: there && byBlock.get(there.block), move };
  };
  return [
    ...cycles(bot, contexts, onEntering, 'These contexts enter one another'),
    ...cycles(bot, [...byBlock.values()], onMatching, 'These contexts hand a message round'),
  ];
}
