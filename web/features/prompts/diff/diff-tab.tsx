import { DEFAULT_LABEL, DRAFT, isDraft, versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import { filesOfPrompt, type PromptEntry } from '@repartee/shared/prompts/library';
import { messagesAsText } from '@repartee/shared/prompts/messages';
import { labelsOn } from '@repartee/shared/prompts/reference';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DiffEditor } from '../../../kit/editor/code-editor';
import { promptAddress } from '../../../kit/nav/addresses/prompts';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { Menu, MenuItem } from '../../../kit/ui/menu';
import { Popover } from '../../../kit/ui/popover';
import { Segmented } from '../../../kit/ui/tabs';
import { Checkbox } from '../../../kit/ui/toggles';
import { FaultLine } from '../editor/fault-line';
import { languageOf, registerLanguages } from '../editor/languages';
import { TokenCount } from '../editor/token-count';
import { shownOf, usePromptEditor } from '../editor/use-prompt-editor';
import { type Rendering, useFoundPassages, useRendering } from '../preview/use-rendering';
import { useValues } from '../preview/values';
import { ValuesForm } from '../preview/values-form';
import { type Source, sourceOf, useCompiled } from '../source';
import { VersionBadges } from '../version-badges';

/** The default version, unless the right side is that already: then the one before it. */
function defaultComparedVersion(entry: PromptEntry, right: Source): string | undefined {
  const shown = right.version === DRAFT && !entry.draft ? entry.versions[0]?.version : right.version;
  const versions = entry.versions.map(({ version }) => version);
  const standing = versions.find((version) =>
    labelsOn(entry, version).some(({ label }) => label === DEFAULT_LABEL),
  );
  return standing !== shown ? standing : (versions[versions.indexOf(shown ?? '') + 1] ?? versions[0]);
}

interface SideProps {
  entry: PromptEntry;
  source: Source;
  side: string;
  text: string;
  onPick(version: string): void;
}

function SideHeader({ entry, source, side, text, onPick }: SideProps): ReactNode {
  const trigger = (
    <Button
      size="sm"
      variant="ghost"
      aria-label={`${side} side: ${versionTitle(source.version)}`}
      className="font-semibold text-base text-ink"
    >
      {versionTitle(source.version)}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <div className="flex h-9.5 min-w-0 items-center gap-1.5 overflow-hidden pr-3.5 pl-1">
      <Menu trigger={trigger}>
        {[...new Set([DRAFT, ...filesOfPrompt(entry).map(({ version }) => version)])].map((version) => (
          <MenuItem key={version} checked={version === source.version} onSelect={() => onPick(version)}>
            {versionTitle(version)}
          </MenuItem>
        ))}
      </Menu>
      <span className="mr-auto flex min-w-0 gap-1 overflow-hidden">
        <VersionBadges entry={entry} version={source.version} />
      </span>
      <TokenCount text={text} />
    </div>
  );
}

function renderedText({ messages, raw, error }: Rendering, broken?: Error): string {
  return (broken ?? error)?.message ?? raw ?? messagesAsText(messages);
}

export function DiffTab({
  entry,
  right,
  against,
}: {
  entry: PromptEntry;
  right: Source;
  against?: string;
}): ReactNode {
  const left = sourceOf(entry, against ?? defaultComparedVersion(entry, right));
  const [mode, setMode] = useState<'Source' | 'Rendered'>('Source');
  const [withFrontMatter, setWithFrontMatter] = useState(false);
  const [leftShown, rightShown] = [shownOf(left, withFrontMatter), shownOf(right, withFrontMatter)];
  const editor = usePromptEditor(entry, right, rightShown);
  const [before, after] = [useCompiled(left), useCompiled(right)];
  const values = useValues(entry.name, [before.compiled, after.compiled]);
  const found = useFoundPassages(entry.name, values.given.question);
  const isSource = mode === 'Source';
  const leftRendered = useRendering(isSource ? undefined : before.compiled, values.row, found.passages);
  const rightRendered = useRendering(isSource ? undefined : after.compiled, values.row, found.passages);
  const leftText = isSource ? leftShown.text : renderedText(leftRendered, before.error);
  const rightText = isSource ? rightShown.text : renderedText(rightRendered, after.error);

  function show(against: string, version: string): void {
    // Only the right side can be edited, so that is where the draft goes.
    const sides =
      isDraft(against) && !isDraft(version) ? { against: version, version: against } : { against, version };
    goTo(promptAddress(entry.name, { tab: 'compare', ...sides }));
  }

  return (
    <>
      <div className="grid shrink-0 grid-cols-2 divide-x border-b bg-canvas">
        <SideHeader
          entry={entry}
          source={left}
          side="Left"
          text={leftText}
          onPick={(version) => show(version, right.version)}
        />
        <SideHeader
          entry={entry}
          source={right}
          side="Right"
          text={rightText}
          onPick={(version) => show(left.version, version)}
        />
      </div>
      {isSource ? (
        <DiffEditor
          key={`${right.version} ${withFrontMatter}`}
          {...editor}
          // The first keystroke makes a draft, which would otherwise bring another version to the left side.
          onChange={(text) => {
            if (!entry.draft) show(left.version, right.version);
            editor.onChange?.(text);
          }}
          original={leftText}
          originalLabel={`${entry.name} ${left.version}, to compare with`}
          originalLanguage={languageOf(leftShown.syntax)}
        />
      ) : (
        <DiffEditor
          key="rendered"
          readOnly
          language="plaintext"
          setup={registerLanguages}
          label={`${right.version}, rendered`}
          value={rightText}
          originalLabel={`${left.version}, rendered`}
          original={leftText}
        />
      )}
      <FaultLine markers={editor.markers} />
      <div className="flex shrink-0 items-center gap-3 border-t px-2.5 py-1">
        <Segmented
          aria-label="Compare"
          value={mode}
          options={['Source', 'Rendered']}
          onChange={(chosen) => setMode(chosen)}
        />
        {isSource && (
          <Checkbox
            className="text-sm"
            label="Front matter"
            checked={withFrontMatter}
            onChange={setWithFrontMatter}
          />
        )}
        {!isSource && after.compiled && (
          <Popover
            label="Values"
            className="flex max-h-96 w-72 flex-col gap-3 overflow-y-auto p-3 *:shrink-0"
            trigger={<Button size="sm">Values</Button>}
          >
            <ValuesForm compiled={after.compiled} values={values} index={found.index} />
          </Popover>
        )}
        {leftText === rightText && (
          <span className="ml-auto pr-1 text-muted text-sm">The two sides are the same.</span>
        )}
      </div>
    </>
  );
}
