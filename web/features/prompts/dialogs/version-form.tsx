import { BUMPS, nextVersion, type VersionDetails, versionFault } from '@repartee/shared/prompts/edits';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { type ReactNode, useState } from 'react';
import { Button } from '../../../kit/ui/button';
import { Field } from '../../../kit/ui/field';
import { Input, Textarea } from '../../../kit/ui/input';
import { Disclosure } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { TagInput } from '../../../kit/ui/tag-input';
import { metadataOf, type Source, useCompiled } from '../source';

const AUTHOR_KEY = 'repartee.author';

interface VersionForm {
  version: string;
  isReady: boolean;
  /** Also remembers the author for the next time. */
  submit(): VersionDetails;
  fields: ReactNode;
}

/** What a new version is called and says of itself. */
export function useVersionForm(entry: PromptEntry, source: Source): VersionForm {
  const { error } = useCompiled(source);
  const [form, setForm] = useState(() => {
    const { description = '', tags = [], author = '', changelog = [], version } = metadataOf(source) ?? {};
    const changes = version ? '' : changelog.join('\n');
    return {
      version: nextVersion(entry),
      changes,
      author: localStorage.getItem(AUTHOR_KEY) ?? author,
      description,
      tags,
    };
  });
  const set = (changes: Partial<typeof form>): void => setForm({ ...form, ...changes });
  const fault = versionFault(entry, form.version);

  function submit(): VersionDetails {
    const { changes, ...details } = form;
    if (form.author) localStorage.setItem(AUTHOR_KEY, form.author);
    const changelog = changes.split('\n').flatMap((line) => line.replace(/^\s*[-*] /, '').trim() || []);
    return { ...details, changelog, created: new Date() };
  }

  const fields = (
    <>
      {error && (
        <Notice tone="bad" title="Mend the draft first">
          {error.message}
        </Notice>
      )}
      <Field label="What changed" hint="One change a line.">
        <Textarea rows={2} value={form.changes} onChange={(event) => set({ changes: event.target.value })} />
      </Field>
      <Field label="Version" error={fault}>
        <div className="flex gap-1">
          <Input
            className="mr-1 w-32"
            value={form.version}
            onChange={(event) => set({ version: event.target.value.trim() })}
          />
          {entry.versions.length > 0 &&
            BUMPS.map((bump) => (
              <Button
                key={bump}
                variant="ghost"
                aria-pressed={form.version === nextVersion(entry, bump)}
                onClick={() => set({ version: nextVersion(entry, bump) })}
              >
                {bump}
              </Button>
            ))}
        </div>
      </Field>
      <Disclosure summary="Description, author and tags">
        <div className="flex flex-col gap-3">
          <Field label="Description">
            <Input value={form.description} onChange={(event) => set({ description: event.target.value })} />
          </Field>
          <Field label="Author">
            <Input value={form.author} onChange={(event) => set({ author: event.target.value })} />
          </Field>
          <Field label="Tags">
            <TagInput value={form.tags} onChange={(tags) => set({ tags })} />
          </Field>
        </div>
      </Disclosure>
    </>
  );
  return { version: form.version, isReady: !fault && !error, submit, fields };
}
