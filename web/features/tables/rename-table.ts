import { editBotFile } from '@repartee/shared/authoring/edit/file';
import { findTableFile } from '@repartee/shared/bot/tables';
import { usesOf } from '@repartee/shared/bot/uses';
import { edit, getBot } from '../../kit/bot/store';
import { tableAddress } from '../../kit/nav/addresses/tables';
import { goTo } from '../../kit/nav/places';
import { askForName } from '../../kit/ui/ask';
import { kindsMoved, pathError } from '../files/file-actions';

/** Renames a table's file, and every mention of it. */
export async function renameTable(initial: string, from: string): Promise<void> {
  const pathFor = (name: string) => `datasets/${name}${from.slice(from.lastIndexOf('.'))}`;
  const validate = (name: string) => pathError(pathFor(name), from);
  const name = await askForName({ title: `Rename ${initial}`, action: 'Rename', initial, validate });
  if (!name || name === initial) return;
  const bot = getBot();
  const to = pathFor(name);
  const isRenamed = edit(`Rename ${initial}`, (files) => {
    const changes = new Map([[from, null], [to, files.get(from) ?? ''], ...kindsMoved(from, to)]);
    for (const { shape, value, place } of usesOf(bot)) {
      if (shape.refers !== 'table' || findTableFile(bot, String(value)) !== from) continue;
      const text = changes.get(place.file) ?? files.get(place.file) ?? '';
      changes.set(place.file, editBotFile(place.file, text, [{ op: 'set', path: place.path, value: name }]));
    }
    return changes;
  });
  if (isRenamed) goTo(tableAddress(to));
}
