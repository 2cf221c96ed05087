import type { Bot } from '../../bot/bot';
import type { Context } from '../../bot/contexts';
import { type Card, cardAt, cardId, cardsOf } from '../../bot/graph/cards';
import { mentionsOf, targetOf, unconnectedCards } from '../../bot/graph/targets';
import { startsWith } from '../../bot/path';
import { parsePayload } from '../../bot/payload';
import type { Problem } from '../../bot/problem';
import { splitContextPrefix } from '../../bot/routes';
import { splitKind } from '../../bot/schema/kinds';
import { scriptTitle } from '../../bot/scripts';
import { isTemplated, type Use, usesOf } from '../../bot/uses';
import { cachedBy } from '../../cache';
import { groupBy } from '../../group-by';
import { intentNames } from '../../nlu/catalog';
import { isInTest } from '../names/mention';
import { problemAt } from './finding';

const MOVES = ['change_to', 'ask'];
const EXITS = ['exit_context', 'exit_answer'];
/** Stands for everything that runs wherever the person is: the settings and the stories. */
const EVERYWHERE = '';

const idOf = ({ route }: Context) => cardId('context', route);

function holderOf(bot: Bot, use: Use): string {
  const card = cardAt(bot, use.place);
  return card && card.kind !== 'story' ? card.id : EVERYWHERE;
}

function actionOf({ shape, value }: Use): string | undefined {
  return shape.widget === 'action' ? splitKind(value)?.name : undefined;
}

interface Lead {
  use: Use;
  to: Card;
}

const leadsOf = cachedBy((bot: Bot): ReadonlyMap<string, Lead[]> => {
  const leads = mentionsOf(bot).flatMap((use) => {
    const to = isInTest(use.place) ? undefined : targetOf(bot, use);
    return to ? [{ use, to }] : [];
  });
  return groupBy(leads, ({ use }) => holderOf(bot, use));
});

/** The actions that change the saved route, by the card that holds them. */
const leaversOf = cachedBy((bot: Bot): ReadonlyMap<string, Use[]> => {
  const leavers = usesOf(bot).filter((use) => [...MOVES, ...EXITS, 'keep'].includes(actionOf(use) ?? ''));
  return groupBy(leavers, (use) => holderOf(bot, use));
});

/** Every card that can be got to from the given ones, nearest first. */
function* reachedFrom(first: Iterable<string>, next: (id: string) => string[]): Generator<string> {
  const seen = new Set(first);
  for (const id of seen) {
    yield id;
    for (const other of next(id)) seen.add(other);
  }
}

function isComputedRoute({ shape, value }: Use): boolean {
  if (typeof value !== 'string') return false;
  return isTemplated(
    shape.widget === 'payload' ? (parsePayload(value).route ?? '') : shape.refers === 'route' ? value : '',
  );
}

export function checkUnreachable(bot: Bot): Problem[] {
  // A computed route, or one in a file that cannot be read, could lead anywhere.
  if (mentionsOf(bot).some(isComputedRoute) || [...cardsOf(bot).values()].some(({ readable }) => !readable))
    return [];
  const contexts = [...bot.contexts.values()];
  const entrances = [
    ...contexts.filter(
      ({ parent, blocks }) => !parent && blocks.some(({ trigger }) => trigger?.kind === 'deep_link'),
    ),
    ...intentNames(bot).flatMap((intent) => splitContextPrefix(bot, intent)?.context ?? []),
  ];
  const next = (id: string) => {
    const parent = bot.contexts.get(id.replace(/^contexts\//, ''))?.parent;
    // A parent holds its sub-contexts and lends them its deep blocks, so it is in use when they are.
    return [...(leadsOf(bot).get(id) ?? []).map(({ to }) => to.id), ...(parent ? [idOf(parent)] : [])];
  };
  const reached = new Set(
    reachedFrom([EVERYWHERE, cardId('context', bot.start), ...entrances.map(idOf)], next),
  );
  return contexts
    .filter(
      (context) => !reached.has(idOf(context)) && (!context.parent || reached.has(idOf(context.parent))),
    )
    .map(({ route, place }) =>
      problemAt(
        bot,
        place,
        'warning',
        'unreachable_context',
        `Nothing leads to ${route}. Connect a block or a button to it, or delete it.`,
      ),
    );
}

export function checkUnconnected(bot: Bot): Problem[] {
  return [...bot.yaml.script.values()].flatMap((script) => {
    if (!unconnectedCards(bot).has(cardId('script', script.name))) return [];
    const message = `Nothing leads to the card “${scriptTitle(script)}”. Connect a button or a step to it, or delete it.`;
    return problemAt(bot, { file: script.file, path: [] }, 'warning', 'unconnected_card', message);
  });
}

/** The contexts that a person can be left in between two messages. */
export const restingRoutes = cachedBy((bot: Bot): ReadonlySet<string> => {
  const moves = [...leadsOf(bot).values()]
    .flat()
    .filter(({ use }) => MOVES.includes(use.action ?? '') && use.shape.refers === 'route');
  const kept = usesOf(bot).flatMap((use) => (actionOf(use) === 'keep' && use.route ? [use.route] : []));
  return new Set([bot.start, ...moves.map(({ to }) => to.name), ...kept]);
});

/** Whether an ancestor's field is in a block that its sub-contexts inherit. */
function isInherited(use: Use, ancestor: Context): boolean {
  return ancestor.blocks.some(({ deep, place }) => deep && startsWith(use.path, place.path));
}

function hasWayOut(bot: Bot, context: Context): boolean {
  const own = idOf(context);
  const [leads, leavers] = [leadsOf(bot), leaversOf(bot)];
  const first = [own, EVERYWHERE];
  for (let up = context.parent; up; up = up.parent) {
    const ancestor = up;
    if (leavers.get(idOf(up))?.some((use) => isInherited(use, ancestor))) return true;
    const lent = leads.get(idOf(up))?.filter(({ use }) => isInherited(use, ancestor)) ?? [];
    first.push(...lent.map(({ to }) => to.id));
  }
  // Scripts, delegation and buttons run other cards' actions while the person is still here.
  for (const id of reachedFrom(first, (from) => (leads.get(from) ?? []).map(({ to }) => to.id))) {
    if (leavers.get(id)?.some((use) => id !== own || actionOf(use) !== 'keep')) return true;
  }
  return false;
}

export function checkWayOut(bot: Bot): Problem[] {
  return [...restingRoutes(bot)].flatMap((route) => {
    const context = bot.contexts.get(route);
    if (
      !context ||
      route === bot.start ||
      !cardsOf(bot).get(idOf(context))?.readable ||
      hasWayOut(bot, context)
    )
      return [];
    const message = `There is no way out of ${route}. Add a block that goes to another context, or leaves this one.`;
    return [problemAt(bot, context.place, 'warning', 'no_way_out', message)];
  });
}
