import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { DRAFTS } from '../../bot/schema/prompt-labels';
import { ReparteeError } from '../../errors';
import { usedBy } from '../../prompts/used-by';
import { ChangeSet } from '../edit/change-set';

/** Moves a prompt with all its versions. Fields and drafts that name it follow, keeping their version or label. */
export function renamePrompt(bot: Bot, name: string, newName: string): FileChanges {
  const set = new ChangeSet(bot);
  for (const { file, path, line = 1, reference, title } of usedBy(bot, name)) {
    const value = reference.replace(name, () => newName);
    if (path) set.edit(file, { op: 'set', path, value });
    else if (DRAFTS.some((draft) => file.endsWith(`/${draft}.md`)))
      set.write(file, withInclude(set.text(file), line, reference, value));
    else {
      const message = `${title} includes "${name}", and a saved version never changes. Duplicate the prompt under the new name instead.`;
      throw new ReparteeError('prompt_included', message);
    }
  }
  const folder = `prompts/${name}/`;
  for (const file of [...set.files.keys()].filter((path) => path.startsWith(folder))) {
    set.write(`prompts/${newName}/${file.slice(folder.length)}`, set.text(file)).write(file, null);
  }
  return set.changes;
}

function withInclude(text: string, line: number, reference: string, value: string): string {
  const lines = text.split('\n');
  const tag = /((?:include|extends|import|from)\s+(?:file=)?["']?)([^"'\s}]+)/g;
  const changed = (lines[line - 1] ?? '').replace(tag, (whole, lead, named) =>
    named === reference ? lead + value : whole,
  );
  return lines.with(line - 1, changed).join('\n');
}
