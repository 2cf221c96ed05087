import type { Bot } from '../../bot/bot';
import { within } from '../../bot/path';
import type { Problem } from '../../bot/problem';
import { isAnswerType } from '../../bot/schema/form';
import { type Story, storiesOf } from '../../bot/stories';
import { usesOf } from '../../bot/uses';
import { isRecord, ownValue } from '../../json';
import { hasEntityType, ownEntityTypes, typeOfRole } from '../../nlu/catalog';
import { fixOf, problemAt } from './finding';

const typesByWord: [RegExp, string][] = [
  [/mail/, 'email'],
  [/phone|mobile/, 'phone'],
  [/date|day|time|when/, 'datetime'],
  [/people|guests|party/, 'people'],
  [/number|count|quantity|^age$/, 'number'],
  [/name/, 'name'],
];

/** Whether an entity of the bot's own has no values, no patterns and no example that marks it. */
function isEmptyEntity(bot: Bot, type: string): boolean {
  const mark = new RegExp(`\\]\\(${type.replace(/\W/g, '.')}[:)]`);
  return [...bot.yaml.nlu.values()].every(({ data }) => {
    const { values = [], patterns = [] } = (data && ownValue(data.entities, type)) ?? {};
    const isMarked = Object.values(data?.intents ?? {}).some((examples) =>
      examples.some((one) => mark.test(one)),
    );
    return data && Object.keys(values).length + patterns.length === 0 && !isMarked;
  });
}

function isSetByAction(bot: Bot, role: string): boolean {
  return usesOf(bot).some(
    ({ action, value }) => action === 'set_entity' && (value === role || (isRecord(value) && role in value)),
  );
}

function whyUnfillable(bot: Bot, story: Story, role: string, type: string | undefined): string | undefined {
  const own = ownEntityTypes(bot);
  const known = (type || typeOfRole(bot, role)).replace(/:.*/, '');
  if (own.includes(known))
    return isEmptyEntity(bot, known) ? `the entity ${known} has no values yet` : undefined;
  if (type || hasEntityType(bot, known)) return undefined;
  // A role with no type takes an entity that no other role claims.
  const claimed = story.data.require.map((other) => other.type || typeOfRole(bot, other.role));
  return own.every((one) => claimed.includes(one)) ? 'it has no type, and no example marks it' : undefined;
}

/** Roles that a story would ask for again and again, since it cannot tell an answer. */
export function checkRoles(bot: Bot): Problem[] {
  return storiesOf(bot).flatMap((story) =>
    story.data.require.flatMap(({ role, type, ask }, index) => {
      // One with no name or no question is reported as unfinished.
      const why = role.trim() === '' || ask.length === 0 ? undefined : whyUnfillable(bot, story, role, type);
      if (!why || isSetByAction(bot, role)) return [];
      const place = within(story.place, 'require', index);
      const byName = typesByWord.find(([word]) => word.test(role.toLowerCase()))?.[1];
      const guess = isAnswerType(role) && role !== 'choice' ? role : (byName ?? 'text');
      const value = ownEntityTypes(bot).includes(guess) ? 'text' : guess;
      const fix = fixOf(`Give it the type ${value}`, place.file, {
        op: 'set',
        path: [...place.path, 'type'],
        value,
      });
      const message = `The story cannot tell an answer for ${role}: ${why}.`;
      return [problemAt(bot, place, 'warning', 'unfillable_role', message, fix)];
    }),
  );
}
