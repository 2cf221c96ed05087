import { libraryOf } from '@repartee/shared/prompts/library';
import { Download, FileQuestion, FileText, Plus, ShieldCheck, Upload } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Redirect, useRoute, useSearchParams } from 'wouter';
import { useFiles } from '../../kit/bot/store';
import type { PromptView } from '../../kit/nav/addresses/prompts';
import { useCommands } from '../../kit/nav/palette-commands';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { ListLayout } from '../../kit/ui/layout';
import { Menu, MenuItem, MenuSeparator } from '../../kit/ui/menu';
import { ExportDialog } from './dialogs/export-dialog';
import { GroundedWizard } from './dialogs/grounded-wizard';
import { ImportDialog } from './dialogs/import-dialog';
import { NewPromptDialog } from './dialogs/new-prompt-dialog';
import { OpenPrompt, TABS } from './open-prompt';
import { PromptList } from './prompt-list';

const dialogs = {
  prompt: { title: 'New prompt', short: 'Prompt', icon: FileText, Dialog: NewPromptDialog },
  grounded: {
    title: 'New grounded answer prompt',
    short: 'Grounded answer',
    icon: ShieldCheck,
    Dialog: GroundedWizard,
  },
  import: { title: 'Import prompts', short: 'Import', icon: Upload, Dialog: ImportDialog },
  export: { title: 'Export prompts', short: 'Export', icon: Download, Dialog: ExportDialog },
};

type DialogEntry = (typeof dialogs)[keyof typeof dialogs];

function useView(): PromptView {
  const [search] = useSearchParams();
  return {
    tab: TABS.find(({ value }) => value === search.get('tab'))?.value,
    version: search.get('version') ?? undefined,
    against: search.get('against') ?? undefined,
    line: Number(search.get('line')) || undefined,
  };
}

export function PromptsScreen(): ReactNode {
  const library = libraryOf(useFiles());
  const name = useRoute('/:name')[1]?.name;
  const view = useView();
  const [dialog, setDialog] = useState<DialogEntry>();
  useCommands(
    useMemo(
      () =>
        Object.values(dialogs).map((each) => ({
          title: each.title,
          icon: each.icon,
          run: () => setDialog(each),
        })),
      [],
    ),
    'editor',
  );

  const [first] = library.keys();
  if (name === undefined && first !== undefined)
    return <Redirect to={`/${encodeURIComponent(first)}`} replace />;
  const entry = library.get(name ?? '');
  const item = (each: DialogEntry, disabled = false): ReactNode => (
    <MenuItem icon={each.icon} disabled={disabled} onSelect={() => setDialog(each)}>
      {each.short}
    </MenuItem>
  );
  const actions = (
    <Menu
      align="end"
      trigger={
        <Button needs="editor" size="sm" icon={Plus}>
          New
        </Button>
      }
    >
      {item(dialogs.prompt)}
      {item(dialogs.grounded)}
      <MenuSeparator />
      {item(dialogs.import)}
      {item(dialogs.export, library.size === 0)}
    </Menu>
  );
  const firstSteps = (
    <>
      <Button needs="editor" variant="primary" icon={Plus} onClick={() => setDialog(dialogs.prompt)}>
        New prompt
      </Button>
      <Button needs="editor" icon={ShieldCheck} onClick={() => setDialog(dialogs.grounded)}>
        Grounded answer
      </Button>
      <Button needs="editor" icon={Upload} onClick={() => setDialog(dialogs.import)}>
        Import
      </Button>
    </>
  );
  return (
    <ListLayout title="Prompts" actions={actions} list={<PromptList open={entry} view={view} />}>
      {entry && <OpenPrompt key={entry.name} entry={entry} view={view} />}
      {!entry && first === undefined && (
        <EmptyState icon={FileText} title="Tell a model what to do" action={firstSteps}>
          Write a prompt with a live preview, save it as versions, and score them side by side.
        </EmptyState>
      )}
      {!entry && first !== undefined && (
        <EmptyState icon={FileQuestion} title="No such prompt">
          This bot has no prompt named {name}. Choose one from the list.
        </EmptyState>
      )}
      {dialog && <dialog.Dialog onClose={() => setDialog(undefined)} />}
    </ListLayout>
  );
}
