import { DEFAULT_LABEL } from '@repartee/shared/bot/schema/prompt-labels';
import { BUMPS, nextVersion, saveVersion, versionFault } from '@repartee/shared/prompts/edits';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { type ReactNode, useState } from 'react';
import { edit, useBot } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { Combobox } from '../../../kit/ui/combobox';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { Input, Textarea } from '../../../kit/ui/input';
import { Notice } from '../../../kit/ui/notice';
import { TagInput } from '../../../kit/ui/tag-input';
import { toast } from '../../../kit/ui/toast';
import { Checkbox } from '../../../kit/ui/toggles';
import { metadataOf, sourceOf, useCompiled } from '../source';

const AUTHOR_KEY = 'repartee.author';

export function SaveVersionDialog({
  entry,
  promote = false,
  onClose,
}: {
  entry: PromptEntry;
  promote?: boolean;
  onClose(): void;
}): ReactNode {
  const { name, versions } = entry;
  const draft = sourceOf(entry);
  const { error } = useCompiled(draft);
  const models = Object.keys(useBot().settings.models);
  const [form, setForm] = useState(() => {
    const { description = '', model = '', tags = [], author = '', changelog = [] } = metadataOf(draft) ?? {};
    return {
      version: nextVersion(entry),
      changes: changelog.join('\n'),
      author: localStorage.getItem(AUTHOR_KEY) ?? author,
      description,
      model,
      tags,
      isDefault: promote,
    };
  });
  const set = (changes: Partial<typeof form>): void => setForm({ ...form, ...changes });
  const fault = versionFault(entry, form.version);

  function save(): void {
    const { changes, isDefault, ...details } = form;
    const changelog = changes.split('\n').flatMap((line) => line.replace(/^\s*[-*] /, '').trim() || []);
    const labels = isDefault ? [DEFAULT_LABEL] : [];
    if (
      fault ||
      error ||
      !edit(`Save ${name} as ${form.version}`, (files) =>
        saveVersion(files, name, { ...details, changelog, labels, created: new Date() }),
      )
    )
      return;
    if (form.author) localStorage.setItem(AUTHOR_KEY, form.author);
    toast(isDefault ? `${name} now uses ${form.version}` : `Saved ${name} ${form.version}`);
    onClose();
  }

  const bumps =
    versions.length > 0 &&
    BUMPS.map((bump) => (
      <Button
        key={bump}
        variant="ghost"
        aria-pressed={form.version === nextVersion(entry, bump)}
        onClick={() => set({ version: nextVersion(entry, bump) })}
      >
        {bump}
      </Button>
    ));
  const footer = (
    <>
      {versions.length > 0 && (
        <Checkbox
          className="mr-auto"
          label="Make it the default"
          checked={form.isDefault}
          onChange={(isDefault) => set({ isDefault })}
        />
      )}
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={Boolean(fault || error)}>
        Save version
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Save ${name} as a version`}
      description="A saved version never changes."
      onClose={onClose}
      onSubmit={save}
      footer={footer}
    >
      {error && (
        <Notice tone="bad" title="Mend the draft first">
          {error.message}
        </Notice>
      )}
      <Field label="Version" error={fault}>
        <div className="flex gap-1">
          <Input
            className="mr-1 w-32"
            value={form.version}
            onChange={(event) => set({ version: event.target.value.trim() })}
          />
          {bumps}
        </div>
      </Field>
      <Field label="What changed" hint="One change a line.">
        <Textarea rows={2} value={form.changes} onChange={(event) => set({ changes: event.target.value })} />
      </Field>
      <Field label="Description">
        <Input value={form.description} onChange={(event) => set({ description: event.target.value })} />
      </Field>
      <div className="grid grid-cols-2 gap-4">
        <Field label="Author">
          <Input value={form.author} onChange={(event) => set({ author: event.target.value })} />
        </Field>
        <Field label="Model hint">
          <Combobox value={form.model} options={models} onChange={(model) => set({ model })} />
        </Field>
      </div>
      <Field label="Tags">
        <TagInput value={form.tags} onChange={(tags) => set({ tags })} />
      </Field>
    </Dialog>
  );
}
