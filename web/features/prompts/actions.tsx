import { versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import { asDraft, deletePrompt, freeDraft, writeDraft } from '@repartee/shared/prompts/edits';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { usedBy } from '@repartee/shared/prompts/used-by';
import { edit, editFile, getBot } from '../../kit/bot/store';
import { promptAddress } from '../../kit/nav/addresses/prompts';
import { goTo } from '../../kit/nav/places';
import { askToConfirm } from '../../kit/ui/ask';
import { toast } from '../../kit/ui/toast';
import type { Source } from './source';

/** With no `version`, it is the prompt's first draft. */
export function setDraft(
  { name, version }: { name: string; version?: string },
  text: string,
  label = `Edit ${name}`,
  coalesce?: string,
): boolean {
  return edit(label, (files) => writeDraft(files, name, text, version), { coalesce });
}

/** Adds a draft beside the others, and shows it. `taken` names one that is on screen but has no file yet. */
export function startDraft(entry: PromptEntry, text: string, taken?: Source): void {
  const { name } = entry;
  const version = freeDraft(entry, taken && [taken.version]);
  if (!version) {
    toast('A prompt can have 26 drafts. Discard one first.', { tone: 'bad' });
    return;
  }
  const drafts = [...(taken ? [taken] : []), { version, text: asDraft(text) }];
  const isStarted = edit(
    `Start a draft of ${name}`,
    (files) => new Map(drafts.flatMap((draft) => [...writeDraft(files, name, draft.text, draft.version)])),
  );
  if (isStarted) goTo(promptAddress(name));
}

export function discardDraft({ name, version, file }: Source): void {
  if (editFile(`Discard ${versionTitle(version)} of ${name}`, file, () => null))
    toast('The draft is discarded. Undo brings it back.');
}

export async function removePrompt({ name }: PromptEntry): Promise<void> {
  const uses = [...new Set(usedBy(getBot(), name).map(({ title }) => title))];
  const isSure = await askToConfirm({
    title: `Delete ${name} and all its versions?`,
    description: uses.length ? 'The bot still uses it here:' : 'Nothing in the bot uses it.',
    details: uses.length > 0 && (
      <ul>
        {uses.map((title) => (
          <li key={title}>{title}</li>
        ))}
      </ul>
    ),
    action: 'Delete',
    danger: true,
  });
  if (isSure && edit(`Delete ${name}`, (files) => deletePrompt(files, name))) goTo('prompts');
}
