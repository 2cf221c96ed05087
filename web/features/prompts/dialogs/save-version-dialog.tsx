import { versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import { saveVersion } from '@repartee/shared/prompts/edits';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import type { ReactNode } from 'react';
import { edit } from '../../../kit/bot/store';
import { promptAddress } from '../../../kit/nav/addresses/prompts';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { toast } from '../../../kit/ui/toast';
import type { Source } from '../source';
import { useVersionForm } from './version-form';

export function SaveVersionDialog({
  entry,
  draft,
  onClose,
}: {
  entry: PromptEntry;
  draft: Source;
  onClose(): void;
}): ReactNode {
  const { name } = entry;
  const { version, isReady, submit, fields } = useVersionForm(entry, draft);

  function save(): void {
    const isSaved =
      isReady &&
      edit(`Save ${name} as ${version}`, (files) =>
        saveVersion(files, name, { ...submit(), draft: draft.version }),
      );
    if (!isSaved) return;
    toast(`Saved ${name} ${version}`);
    onClose();
    goTo(promptAddress(name, { version }));
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!isReady}>
        Save version
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Save ${versionTitle(draft.version)} as a version`}
      description={`A saved version never changes.${entry.versions.length > 0 ? ' The bot uses it once it is promoted.' : ''}`}
      onSubmit={save}
      {...{ onClose, footer }}
    >
      {fields}
    </Dialog>
  );
}
