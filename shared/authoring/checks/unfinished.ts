import type { Bot } from '../../bot/bot';
import { within } from '../../bot/path';
import type { Problem } from '../../bot/problem';
import { asList } from '../../bot/schema/fields';
import { storiesOf } from '../../bot/stories';
import { actionAt, usesOf } from '../../bot/uses';
import { hasIntent } from '../../nlu/catalog';
import { problemAt } from './finding';

function untitledButtons(bot: Bot): Problem[] {
  return usesOf(bot)
    .filter(({ path, value, parent }) => {
      const isButton = parent?.shape.type === 'object' && 'payload' in parent.shape.fields;
      return isButton && path.at(-1) === 'title' && typeof value === 'string' && value.trim() === '';
    })
    .map(({ place }) => problemAt(bot, place, 'warning', 'unfinished', 'This button has no title yet.'));
}

/** Only a script with a title counts, as one that the canvas has made for something to lead to. */
function emptyCards(bot: Bot): Problem[] {
  return [...bot.yaml.script.values()]
    .filter(({ data }) => data && !Array.isArray(data) && data.title && data.do.length === 0)
    .map(({ file }) =>
      problemAt(
        bot,
        { file, path: [] },
        'warning',
        'unfinished',
        'This card has no steps yet, so a visitor who comes to it gets no reply.',
      ),
    );
}

function unchosenIndexes(bot: Bot): Problem[] {
  return usesOf(bot)
    .filter((use) => {
      const action = actionAt(use);
      return action?.kind === 'answer_from' && asList(action.options.index).length === 0;
    })
    .map(({ place }) =>
      problemAt(
        bot,
        place,
        'error',
        'unfinished',
        'No index is chosen yet. Documents are added to one on the Knowledge screen.',
      ),
    );
}

function unfinishedStories(bot: Bot): Problem[] {
  const startedByName = ['unknown', bot.settings.hello_story ?? 'hello'];
  return storiesOf(bot).flatMap(({ name, data, place }) => {
    const problems = data.require.flatMap(({ role, ask }, index) => {
      if (role.trim() !== '' && ask.length > 0) return [];
      const message =
        role.trim() === '' ? 'This required entity has no role yet.' : `Nothing asks for ${role} yet.`;
      return [problemAt(bot, within(place, 'require', index), 'warning', 'unfinished', message)];
    });
    // A main intent that is written out is checked like any other reference.
    if (data.intent !== undefined || data.starters.length > 0) return problems;
    if (startedByName.includes(name) || hasIntent(bot, name)) return problems;
    const message = `The intent "${name}" has no examples, so no message can start this story.`;
    return [...problems, problemAt(bot, place, 'warning', 'unknown_intent', message)];
  });
}

/** What a form starts with, and its author has not filled in. */
export function checkUnfinished(bot: Bot): Problem[] {
  return [...untitledButtons(bot), ...emptyCards(bot), ...unchosenIndexes(bot), ...unfinishedStories(bot)];
}
