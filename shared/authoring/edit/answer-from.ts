import { readAction } from '../../bot/actions/table';
import { blockTableOf } from '../../bot/block-table';
import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import type { Place } from '../../bot/problem';
import { asList, type RawAction } from '../../bot/schema/fields';
import { UNKNOWN_STORY } from '../../bot/stories';
import type { YamlEdit } from '../../bot/yaml/edit';
import { ReparteeError } from '../../errors';
import { isRecord } from '../../json';
import { ChangeSet } from './change-set';

interface Fallback {
  place: Place;
  actions: RawAction[];
}

/** The block, or the story, that gets the texts which nothing else in the start context takes. */
export function fallbackOf(bot: Bot): Fallback | undefined {
  const start = bot.contexts.get(bot.start);
  const blockFor = (kind: 'any_text' | 'everything_else') =>
    start && blockTableOf(start).get(kind)?.get('')?.block;
  const anyText = blockFor('any_text');
  const story = bot.yaml.story.get(UNKNOWN_STORY);
  return (
    (anyText?.actions.includes('continue') === false ? anyText : blockFor('everything_else')) ??
    (story?.data && { place: { file: story.file, path: [] }, actions: story.data.do })
  );
}

/** Has the index answer the texts that nothing else in the start context takes. */
export function answerFromIndex(bot: Bot, index: string): FileChanges {
  const start = bot.contexts.get(bot.start);
  if (!start) throw new ReparteeError('bad_edit', `Make the start context, ${bot.start}, first.`);
  const fallback = fallbackOf(bot);
  const changes = new ChangeSet(bot);
  if (fallback) return changes.edit(fallback.place.file, ...editsOf(fallback, index)).changes;
  const path = [...start.place.path, 'blocks', start.blocks.length];
  const value = { when: 'everything_else', do: [{ answer_from: index }] };
  return changes.edit(start.place.file, { op: 'insert', path, value }).changes;
}

/** The index joins those that already answer there. Otherwise it goes first, and what was there follows a miss. */
function editsOf({ place, actions }: Fallback, index: string): YamlEdit[] {
  const list = [...place.path, 'do'];
  for (const [at, raw] of actions.entries()) {
    const action = readAction(raw);
    if (action?.kind !== 'answer_from') continue;
    const options = isRecord(raw) && isRecord(raw.answer_from) ? raw.answer_from : {};
    const value = { ...options, index: [...asList(action.options.index), index] };
    return [{ op: 'set', path: [...list, at, 'answer_from'], value }];
  }
  const branch = [...list, 0, 'answer_from', 'on_nothing_near'];
  return [
    { op: 'insert', path: [...list, 0], value: { answer_from: { index } } },
    ...actions.map((_, at): YamlEdit => ({ op: 'move', from: [...list, 1], to: [...branch, at] })),
  ];
}
