import { commandRSettingsSchema } from '@repartee/shared/prompts/command-r/settings';
import { editFrontMatter } from '@repartee/shared/prompts/front-matter';
import { type ReactNode, useState } from 'react';
import { SchemaForm } from '../../../kit/forms/schema-form';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { setDraft } from '../actions';
import { metadataOf, type Source } from '../source';

export function CommandRDialog({ draft, onClose }: { draft: Source; onClose(): void }): ReactNode {
  const [value, setValue] = useState<unknown>(() => metadataOf(draft)?.data.command_r ?? {});

  function save(): void {
    if (
      setDraft(
        draft,
        editFrontMatter(draft.text, { command_r: value }),
        `Change the settings of ${draft.name}`,
      )
    )
      onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        Save
      </Button>
    </>
  );
  return (
    <Dialog title="Command R settings" onClose={onClose} onSubmit={save} footer={footer}>
      <SchemaForm schema={commandRSettingsSchema} value={value} onChange={setValue} />
    </Dialog>
  );
}
