import type { PromptEntry } from '@repartee/shared/prompts/library';
import { Download, TextSearch, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { getBotId } from '../../kit/bot/store';
import { type PromptTab, type PromptView, promptAddress } from '../../kit/nav/addresses/prompts';
import { showNames } from '../../kit/nav/panels';
import { goTo } from '../../kit/nav/places';
import { PanelHeader } from '../../kit/ui/layout';
import { MenuItem, MenuSeparator, MoreMenu } from '../../kit/ui/menu';
import { Tabs } from '../../kit/ui/tabs';
import { removePrompt } from './actions';
import { ExportDialog } from './dialogs/export-dialog';
import { DiffTab } from './diff/diff-tab';
import { HistoryTab } from './history/history-tab';
import { Outline } from './outline';
import { AddColumn } from './playground/add-column';
import { Playground } from './playground/playground';
import { Preview } from './preview/preview';
import { sourceOf } from './source';
import { changeTrial } from './tried-draft';

export const TABS: { value: PromptTab; label: string }[] = [
  { value: 'playground', label: 'Playground' },
  { value: 'compare', label: 'Compare' },
  { value: 'preview', label: 'Preview' },
  { value: 'history', label: 'History' },
];

interface OpenPromptProps {
  entry: PromptEntry;
  view: PromptView;
  /** Leads to the other prompts, and to a new one. */
  switcher: ReactNode;
}

export function OpenPrompt({ entry, view, switcher }: OpenPromptProps): ReactNode {
  const { name } = entry;
  const { tab = 'playground', version, against } = view;
  const source = sourceOf(entry, version ?? entry.drafts[0]?.version);
  const [isExporting, setExporting] = useState(false);
  useEffect(() => {
    const botId = getBotId();
    changeTrial({ open: name }, botId);
    return () => changeTrial({ open: undefined }, botId);
  }, [name]);

  const actions = (
    <>
      {tab === 'playground' && <AddColumn entry={entry} />}
      <Outline source={source} />
      <MoreMenu label={`Actions for ${name}`}>
        <MenuItem icon={Download} onSelect={() => setExporting(true)}>
          Export
        </MenuItem>
        <MenuItem icon={TextSearch} onSelect={() => showNames({ kind: 'prompt', name })}>
          Find uses and rename
        </MenuItem>
        <MenuSeparator />
        <MenuItem needs="editor" icon={Trash2} danger onSelect={() => removePrompt(entry)}>
          Delete the prompt
        </MenuItem>
      </MoreMenu>
    </>
  );
  return (
    <>
      <PanelHeader actions={actions} className="pl-1.5">
        {switcher}
        <Tabs
          aria-label="View"
          value={tab}
          tabs={TABS}
          onChange={(next) => goTo(promptAddress(name, { tab: next, version, against }))}
        />
      </PanelHeader>
      {tab === 'playground' && <Playground entry={entry} view={view} />}
      {tab === 'compare' && <DiffTab entry={entry} right={source} against={against} />}
      {tab === 'preview' && <Preview source={source} />}
      {tab === 'history' && <HistoryTab entry={entry} />}
      {isExporting && <ExportDialog name={name} onClose={() => setExporting(false)} />}
    </>
  );
}
