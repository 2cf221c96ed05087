import { DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import { nextVersion } from '@repartee/shared/prompts/edits';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { injectAnchors } from '@repartee/shared/prompts/sections/contents';
import { Anchor, Copy, Download, FileX, Settings2, ShieldCheck, TextSearch, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type PromptTab, type PromptView, promptAddress } from '../../kit/nav/addresses/prompts';
import { showNames } from '../../kit/nav/panels';
import { goTo } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { PanelHeader } from '../../kit/ui/layout';
import { MenuItem, MenuSeparator, MoreMenu } from '../../kit/ui/menu';
import { Split } from '../../kit/ui/split';
import { Tabs } from '../../kit/ui/tabs';
import { discardDraft, removePrompt, setDraft } from './actions';
import { CompareTab } from './compare/compare-tab';
import { CommandRDialog } from './dialogs/command-r-dialog';
import { ExportDialog } from './dialogs/export-dialog';
import { GroundedWizard } from './dialogs/grounded-wizard';
import { NewPromptDialog } from './dialogs/new-prompt-dialog';
import { SaveVersionDialog } from './dialogs/save-version-dialog';
import { EditPane } from './editor/edit-pane';
import { HistoryTab } from './history/history-tab';
import { Preview } from './preview/preview';
import { metadataOf, sourceOf } from './source';

export const TABS: { value: PromptTab; label: string }[] = [
  { value: 'edit', label: 'Edit' },
  { value: 'compare', label: 'Compare' },
  { value: 'preview', label: 'Preview' },
  { value: 'history', label: 'History' },
];

export function OpenPrompt({ entry, view }: { entry: PromptEntry; view: PromptView }): ReactNode {
  const { name, draft, versions } = entry;
  const { tab = 'edit', version, against, line } = view;
  const source = sourceOf(entry, version);
  const [dialog, setDialog] = useState<'save' | 'command_r' | 'wizard' | 'copy' | 'export'>();
  const close = (): void => setDialog(undefined);
  const isDraft = source.version === DRAFT;

  const actions = (
    <>
      <Button
        needs="editor"
        size="sm"
        disabled={!draft}
        title={draft ? undefined : 'Edit the draft first'}
        onClick={() => setDialog('save')}
      >
        Save as {nextVersion(entry)}
      </Button>
      <MoreMenu label={`Actions for ${name}`}>
        {metadataOf(source)?.grounded && (
          <MenuItem needs="editor" icon={ShieldCheck} onSelect={() => setDialog('wizard')}>
            Open the wizard
          </MenuItem>
        )}
        {metadataOf(source)?.commandR && (
          <MenuItem
            needs="editor"
            icon={Settings2}
            disabled={!isDraft}
            onSelect={() => setDialog('command_r')}
          >
            Command R settings
          </MenuItem>
        )}
        <MenuItem
          needs="editor"
          icon={Anchor}
          disabled={!isDraft || injectAnchors(source.text) === source.text}
          onSelect={() => setDraft(name, injectAnchors(source.text), `Add anchors to ${name}`)}
        >
          Add anchors to headings
        </MenuItem>
        <MenuItem needs="editor" icon={Copy} onSelect={() => setDialog('copy')}>
          Copy to a new prompt
        </MenuItem>
        <MenuItem icon={Download} onSelect={() => setDialog('export')}>
          Export
        </MenuItem>
        <MenuItem icon={TextSearch} onSelect={() => showNames({ kind: 'prompt', name: entry.name })}>
          Find uses and rename
        </MenuItem>
        <MenuSeparator />
        <MenuItem
          needs="editor"
          icon={FileX}
          disabled={!draft || versions.length === 0}
          onSelect={() => discardDraft(entry)}
        >
          Discard the draft
        </MenuItem>
        <MenuItem needs="editor" icon={Trash2} danger onSelect={() => removePrompt(entry)}>
          Delete the prompt
        </MenuItem>
      </MoreMenu>
    </>
  );
  return (
    <>
      <PanelHeader title={name} actions={actions}>
        <Tabs
          aria-label="View"
          value={tab}
          tabs={TABS}
          onChange={(next) => goTo(promptAddress(name, { tab: next, version, against }))}
        />
      </PanelHeader>
      {tab === 'edit' && (
        <Split
          name="Prompt preview"
          side="bottom"
          size={Math.round(innerHeight * 0.39)}
          min={120}
          panel={<Preview source={source} />}
        >
          <EditPane key={source.version} entry={entry} source={source} line={line} />
        </Split>
      )}
      {tab === 'compare' && <CompareTab entry={entry} right={source} against={against} />}
      {tab === 'preview' && <Preview source={source} />}
      {tab === 'history' && <HistoryTab entry={entry} />}
      {dialog === 'save' && <SaveVersionDialog entry={entry} onClose={close} />}
      {dialog === 'wizard' && <GroundedWizard editing={{ entry, source }} onClose={close} />}
      {dialog === 'command_r' && <CommandRDialog draft={source} onClose={close} />}
      {dialog === 'copy' && <NewPromptDialog copyOf={source} onClose={close} />}
      {dialog === 'export' && <ExportDialog name={name} onClose={close} />}
    </>
  );
}
