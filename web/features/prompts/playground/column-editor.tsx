import { versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { diffWordsWithSpace } from 'diff';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { CodeEditor } from '../../../kit/editor/code-editor';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { Menu, MenuItem } from '../../../kit/ui/menu';
import { FaultLine } from '../editor/fault-line';
import { shownOf, usePromptEditor } from '../editor/use-prompt-editor';
import type { Source } from '../source';
import { VersionBadges } from '../version-badges';
import { type Column, changeBench, type SavedColumn } from './bench';
import { ColumnMenu } from './column-menu';
import { ModelControls } from './model-controls';

/** Beyond this many changed words, two texts have too little in common for marks to help. */
const MOST_EDITS = 600;

const COMPACT = { lineNumbersMinChars: 2, folding: false, lineDecorationsWidth: 8 };

function addedTo(before: string, after: string): { start: number; end: number }[] {
  let end = 0;
  return (diffWordsWithSpace(before, after, { maxEditLength: MOST_EDITS }) ?? []).flatMap(
    ({ value, added, removed }) => {
      if (!removed) end += value.length;
      return added ? { start: end - value.length, end } : [];
    },
  );
}

interface ColumnProps {
  entry: PromptEntry;
  column: Column;
  saved: SavedColumn[];
  /** What its new words are marked against. */
  baseline?: Source;
  /** Counted in the file, front matter included. */
  line?: number;
  /** Its answer. */
  children: ReactNode;
}

export function ColumnEditor({ entry, column, saved, baseline, line, children }: ColumnProps): ReactNode {
  const { source, position } = column;
  const [withFrontMatter, setWithFrontMatter] = useState(
    () => line !== undefined && line <= (shownOf(source, false).hidden?.lines ?? 0),
  );
  const shown = shownOf(source, withFrontMatter);
  const editor = usePromptEditor(entry, source, shown);
  const before = baseline && shownOf(baseline, withFrontMatter).text;
  const added = useMemo(
    () => (before === undefined ? [] : addedTo(before, shown.text)),
    [before, shown.text],
  );
  const options = useMemo(() => ({ ...editor.options, ...COMPACT }), [editor.options]);
  const title = versionTitle(source.version);

  return (
    <section aria-label={`Column ${title}`} className="flex min-w-70 flex-1 basis-0 flex-col">
      <div className="flex h-9.5 shrink-0 items-center gap-1 border-b pr-1.5 pl-1.5">
        {position === undefined ? (
          <h3 className="shrink-0 pl-2 font-semibold">{title}</h3>
        ) : (
          <Menu
            trigger={
              <Button
                size="sm"
                variant="ghost"
                aria-label={`Version ${title}`}
                className="gap-0.5 pr-1 pl-2 font-semibold text-base text-ink"
              >
                {title}
                <ChevronDown aria-hidden className="text-muted" />
              </Button>
            }
          >
            {entry.versions.map(({ version }) => (
              <MenuItem
                key={version}
                checked={version === source.version}
                onSelect={() => changeBench(entry.name, { saved: saved.with(position, { version }) })}
              >
                {version}
              </MenuItem>
            ))}
          </Menu>
        )}
        <span className="mr-auto flex min-w-0 gap-1 overflow-hidden">
          {column.isVaried ? (
            <Badge title={`Tried with other settings than ${title} has`}>varied</Badge>
          ) : (
            <VersionBadges entry={entry} version={source.version} short />
          )}
          {position === undefined && entry.drafts.length === 0 && (
            <span className="truncate pl-1 text-muted text-sm">type to start it</span>
          )}
        </span>
        <ModelControls {...{ column, saved }} syntax={shown.syntax} />
        <ColumnMenu {...{ entry, column, saved, withFrontMatter }} onFrontMatter={setWithFrontMatter} />
      </div>
      <CodeEditor
        key={String(withFrontMatter)}
        {...editor}
        {...{ added, options }}
        className="basis-0"
        line={line && Math.max(1, line - (shown.hidden?.lines ?? 0))}
      />
      <FaultLine markers={editor.markers} />
      {children}
    </section>
  );
}
