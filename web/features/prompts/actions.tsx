import { DEFAULT_LABEL, DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import { asDraft, deletePrompt, moveLabel, writeDraft } from '@repartee/shared/prompts/edits';
import { type PromptEntry, promptPath } from '@repartee/shared/prompts/library';
import { usedBy } from '@repartee/shared/prompts/used-by';
import { edit, editFile, getBot } from '../../kit/bot/store';
import { promptAddress } from '../../kit/nav/addresses/prompts';
import { goTo } from '../../kit/nav/places';
import { askToConfirm } from '../../kit/ui/ask';
import { toast } from '../../kit/ui/toast';

export function setDraft(name: string, text: string, label = `Edit ${name}`, coalesce?: string): boolean {
  return edit(label, (files) => writeDraft(files, name, text), { coalesce });
}

export async function startDraft({ name, draft }: PromptEntry, text: string): Promise<void> {
  const question = {
    title: 'Replace the draft?',
    description: `${name} has a draft that is not saved as a version.`,
    action: 'Replace',
    danger: true,
  };
  if (draft && !(await askToConfirm(question))) return;
  if (setDraft(name, asDraft(text), `Start a draft of ${name}`)) goTo(promptAddress(name));
}

export function discardDraft({ name }: PromptEntry): void {
  if (editFile(`Discard the draft of ${name}`, promptPath(name, DRAFT), () => null))
    toast('The draft is discarded. Undo brings it back.');
}

export function makeDefault(name: string, version: string): void {
  const isMoved = edit(`Make ${name} ${version} the default`, (files) =>
    moveLabel(files, name, DEFAULT_LABEL, version),
  );
  if (isMoved) toast(`${name} now uses ${version}`);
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
