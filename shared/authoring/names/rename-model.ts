import { type Bot, settingsFile } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { type Use, usesOf } from '../../bot/uses';
import { ChangeSet } from '../edit/change-set';

/** Every field that names this model or tool. */
export function usesNaming(bot: Bot, kind: 'model' | 'tool', name: string): Use[] {
  return usesOf(bot).filter(
    ({ shape, value }) => shape.refers === kind && shape.type === 'text' && value === name,
  );
}

function repointed(bot: Bot, kind: 'model' | 'tool', from: string, value: string): ChangeSet {
  const edits = usesNaming(bot, kind, from).map(({ place: { file, path } }) => ({
    file,
    edit: { op: 'set' as const, path, value },
  }));
  return new ChangeSet(bot).editAll(edits);
}

export function renameModel(bot: Bot, from: string, to: string): FileChanges {
  return repointed(bot, 'model', from, to).edit(settingsFile(bot), {
    op: 'rename',
    path: ['models', from],
    key: to,
  }).changes;
}

export function renameTool(bot: Bot, from: string, to: string): FileChanges {
  const file = bot.yaml.tool.get(from)?.file ?? `tools/${from}.yaml`;
  const set = repointed(bot, 'tool', from, to);
  return set.write(`tools/${to}.yaml`, set.text(file)).write(file, null).changes;
}
