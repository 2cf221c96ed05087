import { versionTitle } from '@repartee/shared/bot/schema/prompt-labels';
import { nextVersion } from '@repartee/shared/prompts/edits';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { injectAnchors } from '@repartee/shared/prompts/sections/contents';
import {
  Anchor,
  ArrowBigUp,
  Code,
  Columns3,
  Copy,
  FilePen,
  FileX,
  MessageCircle,
  Save,
  Settings2,
  ShieldCheck,
  X,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { focusSimulator } from '../../../kit/nav/panels';
import { MenuItem, MenuSeparator, MoreMenu } from '../../../kit/ui/menu';
import { discardDraft, setDraft, startDraft } from '../actions';
import { CommandRDialog } from '../dialogs/command-r-dialog';
import { GroundedWizard } from '../dialogs/grounded-wizard';
import { NewPromptDialog } from '../dialogs/new-prompt-dialog';
import { SaveVersionDialog } from '../dialogs/save-version-dialog';
import { PromoteDialog } from '../promote/promote-dialog';
import { metadataOf } from '../source';
import { changeTrial } from '../tried-draft';
import { type Column, changeBench, type SavedColumn } from './bench';

interface MenuProps {
  entry: PromptEntry;
  column: Column;
  saved: SavedColumn[];
  withFrontMatter: boolean;
  onFrontMatter(isShown: boolean): void;
}

export function ColumnMenu({ entry, column, saved, withFrontMatter, onFrontMatter }: MenuProps): ReactNode {
  const { source, candidate, position } = column;
  const { name, version, text } = source;
  const [dialog, setDialog] = useState<'promote' | 'save' | 'command_r' | 'wizard' | 'copy'>();
  const close = (): void => setDialog(undefined);
  const isDraft = position === undefined;
  const hasFile = entry.drafts.some((each) => each.version === version);
  const { grounded, commandR } = metadataOf(source) ?? {};

  function chat(): void {
    changeTrial({ draft: { prompt: name, version } });
    focusSimulator();
  }

  return (
    <>
      <MoreMenu label={`Actions for ${versionTitle(version)}`}>
        <MenuItem
          needs="editor"
          icon={ArrowBigUp}
          disabled={isDraft && !hasFile}
          onSelect={() => setDialog('promote')}
        >
          Promote
        </MenuItem>
        {isDraft && (
          <>
            <MenuItem needs="editor" icon={Save} disabled={!hasFile} onSelect={() => setDialog('save')}>
              Save as {nextVersion(entry)}
            </MenuItem>
            <MenuItem icon={MessageCircle} disabled={!hasFile} onSelect={chat}>
              Use it in the simulator
            </MenuItem>
          </>
        )}
        <MenuItem
          needs="editor"
          icon={FilePen}
          onSelect={() => startDraft(entry, text, isDraft && !hasFile ? source : undefined)}
        >
          Start a draft from this
        </MenuItem>
        {!isDraft && (
          <MenuItem icon={Columns3} onSelect={() => changeBench(name, { saved: [...saved, { version }] })}>
            Add a column for another model
          </MenuItem>
        )}
        <MenuSeparator />
        <MenuItem icon={Code} onSelect={() => onFrontMatter(!withFrontMatter)}>
          {withFrontMatter ? 'Hide' : 'Show'} the front matter
        </MenuItem>
        {grounded && (
          <MenuItem needs="editor" icon={ShieldCheck} onSelect={() => setDialog('wizard')}>
            Open the wizard
          </MenuItem>
        )}
        {isDraft && commandR && (
          <MenuItem needs="editor" icon={Settings2} onSelect={() => setDialog('command_r')}>
            Command R settings
          </MenuItem>
        )}
        {isDraft && injectAnchors(text) !== text && (
          <MenuItem
            needs="editor"
            icon={Anchor}
            onSelect={() => setDraft(source, injectAnchors(text), `Add anchors to ${name}`)}
          >
            Add anchors to headings
          </MenuItem>
        )}
        <MenuItem needs="editor" icon={Copy} onSelect={() => setDialog('copy')}>
          Copy to a new prompt
        </MenuItem>
        <MenuSeparator />
        {isDraft ? (
          <MenuItem
            needs="editor"
            icon={FileX}
            disabled={!hasFile || entry.versions.length + entry.drafts.length === 1}
            onSelect={() => discardDraft(source)}
          >
            Discard the draft
          </MenuItem>
        ) : (
          <MenuItem icon={X} onSelect={() => changeBench(name, { saved: saved.toSpliced(position, 1) })}>
            Close the column
          </MenuItem>
        )}
      </MoreMenu>
      {dialog === 'promote' && <PromoteDialog entry={entry} column={candidate} onClose={close} />}
      {dialog === 'save' && <SaveVersionDialog entry={entry} draft={source} onClose={close} />}
      {dialog === 'wizard' && <GroundedWizard editing={{ entry, source }} onClose={close} />}
      {dialog === 'command_r' && <CommandRDialog draft={source} onClose={close} />}
      {dialog === 'copy' && <NewPromptDialog copyOf={source} onClose={close} />}
    </>
  );
}
