import { actionKinds } from '../../bot/actions/table';
import { findYamlFile } from '../../bot/bot';
import { valueAt } from '../../bot/path';
import type { Place } from '../../bot/problem';
import { findKind, longForm, spell, splitKind } from '../../bot/schema/kinds';
import { isRecord } from '../../json';
import type { ChangeSet } from './change-set';

/** Changes some options of the action at a place, however it is spelled. Undefined removes one. */
export function setOptions(set: ChangeSet, { file, path }: Place, changes: Record<string, unknown>): void {
  const parts = splitKind(valueAt(findYamlFile(set.bot, file)?.raw, path));
  const kind = parts && findKind(actionKinds, parts.name);
  const options = kind && longForm(kind, parts.value);
  if (!kind || !isRecord(options) || Object.keys(changes).length === 0) return;
  set.edit(file, { op: 'set', path, value: spell(parts.name, kind, { ...options, ...changes }) });
}
