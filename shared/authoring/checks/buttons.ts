import { blockTableOf } from '../../bot/block-table';
import type { Bot } from '../../bot/bot';
import { findYamlFile } from '../../bot/bot';
import type { Context } from '../../bot/contexts';
import { fallBackContexts } from '../../bot/fall-back';
import { cardAt, rowAt } from '../../bot/graph/cards';
import { mentionsOf } from '../../bot/graph/targets';
import { startsWith } from '../../bot/path';
import { parseChoice, parsePayload } from '../../bot/payload';
import type { Problem } from '../../bot/problem';
import { findContext, routeTarget } from '../../bot/routes';
import { splitKind } from '../../bot/schema/kinds';
import { storiesOf } from '../../bot/stories';
import { comparableKey } from '../../bot/triggers';
import { isTemplated, type Use, usesOfFile } from '../../bot/uses';
import { hasWelcome } from '../../bot/welcome';
import { isInTest } from '../names/mention';
import { fixOf, problemAt } from './finding';
import { restingRoutes } from './reach';

/** Where the person may be when they click a button that names no context. The likeliest comes first. */
function placesOfClick(bot: Bot, button: Use): Context[] {
  const card = cardAt(bot, button.place);
  const row = card && rowAt(card, button.path);
  const source = findYamlFile(bot, button.place.file);
  const beside =
    source && row ? usesOfFile(source).filter(({ path }) => startsWith(path, row.place.path)) : [];
  const movedTo = beside.flatMap((use) => {
    const isMove = use.shape.refers === 'route' && use.action !== 'delegate_to';
    return (isMove && routeTarget(bot, String(use.value), use)) || [];
  });
  const leaves = beside.some(
    ({ shape, value }) => shape.widget === 'action' && splitKind(value)?.name.startsWith('exit_'),
  );
  const home = card?.kind === 'context' ? card.name : bot.start;
  const isKnown = card?.kind === 'context' && restingRoutes(bot).has(home) && !leaves;
  const routes = isKnown ? [home] : [...restingRoutes(bot)];
  return [...movedTo, ...routes.flatMap((route) => bot.contexts.get(route) ?? [])];
}

function startsStory(bot: Bot, payload: string): boolean {
  const choice = parseChoice(payload);
  if (!choice) return false;
  const intent = choice.intent.toLowerCase();
  if (choice.params._nlp !== undefined) return true;
  if (intent === 'get_started')
    return hasWelcome(bot) || bot.yaml.story.has(bot.settings.hello_story ?? 'hello');
  return storiesOf(bot).some((story) =>
    [story, ...story.steps].some(({ intents }) => intents.includes(intent)),
  );
}

function takes(bot: Bot, context: Context, action: string): boolean {
  const table = blockTableOf(context);
  if (table.has('any_postback') || table.get('postback')?.has(comparableKey('postback', action))) return true;
  const [next] = table.has('everything_else') ? [] : fallBackContexts(bot, context);
  return next !== undefined && takes(bot, next, action);
}

/** Buttons whose click no postback block or story takes. Falling through to `everything_else` does not count. */
export function checkButtons(bot: Bot): Problem[] {
  return mentionsOf(bot).flatMap((use) => {
    const { shape, value: payload, place } = use;
    if (shape.widget !== 'payload' || typeof payload !== 'string' || isInTest(place)) return [];
    const { route, action } = parseChoice(payload)
      ? { route: undefined, action: payload.trim() }
      : parsePayload(payload);
    const isComputed = isTemplated(payload.split(/[:?]/)[0] ?? '');
    if (action === '' || isComputed || startsStory(bot, payload)) return [];
    const contexts = route === undefined ? placesOfClick(bot, use) : [findContext(bot, route) ?? []].flat();
    const [first] = contexts;
    const isUnread = (context: Context) => findYamlFile(bot, context.place.file)?.data === undefined;
    if (!first || contexts.some((context) => isUnread(context) || takes(bot, context, action))) return [];

    const message = `No postback block in ${first.route}, and no story, takes this button's "${action}".`;
    const path = [...first.place.path, 'blocks', first.blocks.length];
    const fix = fixOf(`Add the block to ${first.route}`, first.place.file, {
      op: 'insert',
      path,
      value: { when: { postback: action }, do: [] },
    });
    return [
      problemAt(bot, place, 'warning', 'unhandled_button', message, payload.includes('?') ? undefined : fix),
    ];
  });
}
