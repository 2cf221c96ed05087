import { DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import { editFrontMatter } from '@repartee/shared/prompts/front-matter';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { Lock } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CodeEditor } from '../../../kit/editor/code-editor';
import { Button } from '../../../kit/ui/button';
import { Select } from '../../../kit/ui/select';
import { toastError } from '../../../kit/ui/toast';
import { Checkbox } from '../../../kit/ui/toggles';
import { setDraft, startDraft } from '../actions';
import { attempt } from '../attempt';
import type { Source } from '../source';
import { SYNTAX_OPTIONS } from '../syntaxes';
import { FaultLine } from './fault-line';
import { TokenCount } from './token-count';
import { shownOf, usePromptEditor } from './use-prompt-editor';

/** `line` counts in the file, front matter included. */
export function EditPane({
  entry,
  source,
  line,
}: {
  entry: PromptEntry;
  source: Source;
  line?: number;
}): ReactNode {
  const [withFrontMatter, setWithFrontMatter] = useState(
    () => line !== undefined && line <= (shownOf(source, false).hidden?.lines ?? 0),
  );
  const shown = shownOf(source, withFrontMatter);
  const editor = usePromptEditor(entry, source, shown);
  const isDraft = source.version === DRAFT;
  const base = !entry.draft && entry.versions[0]?.version;

  function setSyntax(syntax: string): void {
    const { value, error } = attempt(() => editFrontMatter(source.text, { syntax }));
    if (error) toastError(error);
    else setDraft(entry.name, value, `Change the syntax of ${entry.name}`);
  }

  return (
    <>
      <div className="flex h-9.5 shrink-0 items-center gap-3 border-b bg-canvas px-3.5">
        <span className="flex min-w-0 items-center gap-1.5">
          <span className="font-semibold">{source.version}</span>
          {!isDraft && <Lock aria-label="Read-only" className="size-3.5 text-muted" />}
          {isDraft && base && (
            <span className="truncate text-muted text-sm">same as {base} until you type</span>
          )}
        </span>
        {!isDraft && (
          <Button needs="editor" size="sm" onClick={() => startDraft(entry, source.text)}>
            Start a draft from this
          </Button>
        )}
        <Checkbox
          className="ml-auto shrink-0 text-sm"
          label="Front matter"
          checked={!shown.hidden}
          onChange={setWithFrontMatter}
        />
        <Select
          size="sm"
          aria-label="Syntax"
          className="w-22"
          value={shown.syntax}
          options={SYNTAX_OPTIONS}
          disabled={!isDraft}
          onChange={setSyntax}
        />
        <TokenCount text={shownOf(source, false).text} />
      </div>
      <CodeEditor
        key={String(withFrontMatter)}
        {...editor}
        line={line && Math.max(1, line - (shown.hidden?.lines ?? 0))}
      />
      <FaultLine markers={editor.markers} />
    </>
  );
}
