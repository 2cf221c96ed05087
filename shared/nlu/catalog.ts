import type { Bot } from '../bot/bot';
import type { NluFile } from '../bot/schema/nlu';
import { nearestLocale, sameLocale } from '../bot/translation/languages';
import { cachedBy } from '../cache';
import { builtInType, builtInTypes, sameEntityType } from './entity-types';
import { parseExample } from './example';

const EMPTY: NluFile = { intents: {}, entities: {} };

/** The file of exactly this locale, which may not exist yet. */
export function nluFileOf(bot: Bot, locale: string): { path: string; data: NluFile } {
  const found = [...bot.yaml.nlu.values()].find(({ name }) => sameLocale(name, locale));
  return { path: found?.file ?? `nlu/${locale}.yaml`, data: found?.data ?? EMPTY };
}

const localesWithExamples = cachedBy((bot: Bot): string[] =>
  [...bot.yaml.nlu.values()]
    .filter(({ data }) => Object.values(data?.intents ?? {}).some((examples) => examples.length > 0))
    .map(({ name }) => name),
);

/** The locale whose examples serve a person: theirs, else one of their language, else the bot's. */
export function servingLocale(bot: Bot, locale: string): string {
  const filled = localesWithExamples(bot);
  const nearest = (wanted: string) => nearestLocale(filled, wanted);
  const own = [...bot.yaml.nlu.keys()].find((name) => !filled.length && sameLocale(name, locale));
  return nearest(locale) ?? nearest(bot.settings.language) ?? filled[0] ?? own ?? bot.settings.language;
}

/** For each type that the examples mark, how often each role is given. A mark with no role counts under the type. */
const markedTypes = cachedBy((data: NluFile): Map<string, Map<string, number>> => {
  const types = new Map<string, Map<string, number>>();
  for (const source of Object.values(data.intents).flat()) {
    if (!source.includes('](')) continue;
    for (const { type, role = type } of parseExample(source).marks) {
      const roles = types.get(type) ?? new Map<string, number>();
      types.set(type, roles.set(role, (roles.get(role) ?? 0) + 1));
    }
  }
  return types;
});

function allFiles(bot: Bot): NluFile[] {
  return [...bot.yaml.nlu.values()].map(({ data }) => data ?? EMPTY);
}

export const intentNames = cachedBy((bot: Bot): string[] => [
  ...new Set(allFiles(bot).flatMap(({ intents }) => Object.keys(intents))),
]);

/** Every type, and every `type:role` that the examples show. */
export const entityNames = cachedBy((bot: Bot): string[] => {
  const own = allFiles(bot).flatMap((data) => [
    ...Object.keys(data.entities),
    ...[...markedTypes(data)].flatMap(([type, roles]) => [
      type,
      ...[...roles.keys()].filter((role) => role !== type).map((role) => `${type}:${role}`),
    ]),
  ]);
  return [...new Set([...own.sort(), ...Object.keys(builtInTypes)])];
});

/** The type that the examples give a role; a role that they never show is its own type. */
export function typeOfRole(bot: Bot, role: string): string {
  const suffix = `:${role.toLowerCase()}`;
  const found = entityNames(bot).find((name) => name.toLowerCase().endsWith(suffix));
  return found?.split(':')[0] ?? role;
}

/** Inside the context `shop`, the intent `shop_list` is also known as `list`. */
export function hasIntent(bot: Bot, name: string, route = ''): boolean {
  const spellings = [name, `${route.split('/')[0]}_${name}`].map((spelling) => spelling.toLowerCase());
  return intentNames(bot).some((intent) => spellings.includes(intent.toLowerCase()));
}

/** Whether anything can find the type of `type` or `type:role`. */
export function hasEntityType(bot: Bot, name: string): boolean {
  const [type = ''] = name.split(':');
  return entityNames(bot).some((known) => sameEntityType(known, type));
}

/** The types that the bot defines or marks, and that are not built in. */
export function ownEntityTypes(bot: Bot): string[] {
  return entityNames(bot).filter((name) => !name.includes(':') && !builtInType(name));
}
