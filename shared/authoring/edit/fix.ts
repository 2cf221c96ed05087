import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import type { Fix } from '../../bot/problem';
import { ChangeSet } from './change-set';

export function applyFix(bot: Bot, { file, edit, also = [] }: Fix): FileChanges {
  return new ChangeSet(bot).editAll([{ file, edit }, ...also]).changes;
}
