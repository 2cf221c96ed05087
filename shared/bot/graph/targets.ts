import { cachedBy } from '../../cache';
import type { Bot, NamedFile } from '../bot';
import { parseChoice, parsePayload } from '../payload';
import { findContext, resolveScript, routeTarget } from '../routes';
import type { Shape } from '../schema/shape';
import { resolveSequence } from '../sequences';
import { isTemplated, type Use, usesOfFile, yamlFilesOf } from '../uses';
import { type Card, cardId, cardsOf, isInside, splitName } from './cards';

/** A field that may name a card, and where it is written. */
export interface Mention extends Pick<Use, 'value' | 'route' | 'action'> {
  shape: Pick<Shape, 'widget' | 'refers'>;
}

const mentionsOfFile = cachedBy((source: NamedFile<unknown>) =>
  usesOfFile(source).filter(({ shape }) => shape.refers || shape.widget === 'payload'),
);

/** Whether a field is a payload such as `/order`, which is no route. */
export function namesIntent(bot: Bot, { shape, value }: Mention): boolean {
  return bot.settings.intent_payloads && shape.widget === 'payload' && String(value).startsWith('/');
}

/** Every field that may name a card. They are picked out once for each file, as the canvas asks at each keystroke. */
export function mentionsOf(bot: Bot): Use[] {
  return yamlFilesOf(bot)
    .flatMap(mentionsOfFile)
    .filter((use) => !namesIntent(bot, use));
}

/** The card that a route, script name, story name or payload with a route names. A sequence stands for its context. */
export function targetOf(bot: Bot, mention: Mention): Card | undefined {
  const id = targetId(bot, mention);
  return id === undefined ? undefined : cardsOf(bot).get(id);
}

/** The ids of the cards of steps that nothing leads to. A script with no title may be kept as a spare, and is left alone. */
export const unconnectedCards = cachedBy((bot: Bot): ReadonlySet<string> => {
  const mentions = mentionsOf(bot).filter(({ shape }) => shape.refers === 'script');
  // A computed name, or one in a file that cannot be read, could lead anywhere.
  const isUnsure =
    mentions.some(({ value }) => isTemplated(String(value))) ||
    [...cardsOf(bot).values()].some(({ readable }) => !readable);
  const used = new Set(mentions.map((mention) => targetId(bot, mention)));
  const titled = [...bot.yaml.script.values()].filter(({ data }) => !Array.isArray(data) && data?.title);
  return new Set(
    isUnsure ? [] : titled.map(({ name }) => cardId('script', name)).filter((id) => !used.has(id)),
  );
});

function targetId(bot: Bot, mention: Mention): string | undefined {
  const { shape, value } = mention;
  if (typeof value !== 'string') return undefined;
  if (shape.widget === 'payload') {
    const route = parseChoice(value) ? undefined : parsePayload(value).route;
    const context = route === undefined ? undefined : findContext(bot, route);
    return context && cardId('context', context.route);
  }
  if (!shape.refers || isTemplated(value)) return undefined;
  if (shape.refers === 'story') return cardId('story', value);
  if (shape.refers === 'script') {
    const script = resolveScript(bot, mention.route ?? bot.start, value);
    return script && cardId('script', script);
  }
  if (shape.refers === 'sequence') {
    const sequence = resolveSequence(bot, mention.route ?? bot.start, value);
    return sequence && cardId('context', sequence.context.route);
  }
  const context = shape.refers === 'route' ? routeTarget(bot, value, mention) : undefined;
  return context && cardId('context', context.route);
}

/** How to name `target` in this field: as it stands if that leads there, else in the shortest way that does. */
export function spellTarget(bot: Bot, mention: Mention, target: Card): string {
  const given = typeof mention.value === 'string' ? mention.value : '';
  const leadsThere = (value: string) => targetId(bot, { ...mention, value }) === target.id;
  if (leadsThere(given)) return given;
  if (mention.shape.widget === 'payload') {
    const { route } = parsePayload(given);
    return route === undefined ? `${target.name}/${given}` : `${target.name}${given.slice(route.length)}`;
  }
  if (mention.shape.refers === 'sequence') return `${target.name}/${splitName(given).leaf}`;
  const { name } = target;
  const { folder, leaf } = splitName(name);
  const from = mention.route ?? '';
  const sameStyle = [
    ...(given.startsWith('/') ? [`/${name}`] : []),
    ...(given.startsWith('./') && isInside(name, from) ? [`.${name.slice(from.length)}`] : []),
    ...(given.startsWith('../') && folder === splitName(from).folder ? [`../${leaf}`] : []),
    ...(given.includes('/') ? [name] : []),
  ];
  return [...sameStyle, leaf, name].find(leadsThere) ?? `/${name}`;
}
