import { libraryOf } from '@repartee/shared/prompts/library';
import { ChevronDown, Download, FileQuestion, FileText, Plus, ShieldCheck, Upload } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { Redirect, useRoute, useSearchParams } from 'wouter';
import { useFiles } from '../../kit/bot/store';
import { type PromptView, promptAddress } from '../../kit/nav/addresses/prompts';
import { useCommands } from '../../kit/nav/palette-commands';
import { goTo } from '../../kit/nav/places';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { PanelHeader } from '../../kit/ui/layout';
import { Menu, MenuItem, MenuSeparator } from '../../kit/ui/menu';
import { ExportDialog } from './dialogs/export-dialog';
import { GroundedWizard } from './dialogs/grounded-wizard';
import { NewPromptDialog } from './dialogs/new-prompt-dialog';
import { OpenPrompt, TABS } from './open-prompt';

// The readers of other products' formats are large, and seldom needed.
const LazyImportDialog = lazy(async () => ({
  default: (await import('./dialogs/import-dialog')).ImportDialog,
}));

function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Suspense>
      <LazyImportDialog onClose={onClose} />
    </Suspense>
  );
}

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
  const item = (each: DialogEntry): ReactNode => (
    <MenuItem icon={each.icon} onSelect={() => setDialog(each)}>
      {each.short}
    </MenuItem>
  );
  const switcher = (
    <div className="flex min-w-0 items-center gap-0.5">
      <h2 className="flex min-w-0">
        <Menu
          trigger={
            <Button
              variant="ghost"
              title="Open another prompt"
              className="min-w-0 shrink px-2 font-semibold text-ink"
            >
              <span className="truncate">{entry?.name ?? 'Prompts'}</span>
              <ChevronDown aria-hidden className="size-3.5 text-muted" />
            </Button>
          }
        >
          {[...library.values()].map((each) => (
            <MenuItem
              key={each.name}
              checked={each === entry}
              hint={each.versions[0]?.version ?? 'draft'}
              onSelect={() => goTo(promptAddress(each.name, { tab: view.tab }))}
            >
              {each.name}
            </MenuItem>
          ))}
        </Menu>
      </h2>
      <Menu trigger={<IconButton needs="editor" icon={Plus} label="New" />}>
        {item(dialogs.prompt)}
        {item(dialogs.grounded)}
        <MenuSeparator />
        {item(dialogs.import)}
        {item(dialogs.export)}
      </Menu>
    </div>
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
    <>
      {entry && <OpenPrompt key={entry.name} entry={entry} view={view} switcher={switcher} />}
      {!entry && first !== undefined && <PanelHeader className="pl-1.5">{switcher}</PanelHeader>}
      {!entry && first === undefined && (
        <EmptyState icon={FileText} title="Tell a model what to do" action={firstSteps}>
          Try drafts of a prompt side by side, score them on your own questions, and promote the best.
        </EmptyState>
      )}
      {!entry && first !== undefined && (
        <EmptyState icon={FileQuestion} title="No such prompt">
          This bot has no prompt named {name}. Choose another above.
        </EmptyState>
      )}
      {dialog && <dialog.Dialog onClose={() => setDialog(undefined)} />}
    </>
  );
}
