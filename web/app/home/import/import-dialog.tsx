import type { ImportReport } from '@repartee/shared/import/importer';
import { useMutation } from '@tanstack/react-query';
import { FolderOpen, Upload } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { ReportView } from '../../../features/files/import-report';
import { forgetBot } from '../../../kit/bot/forget';
import { goToBot } from '../../../kit/nav/urls';
import { Button } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { Dialog } from '../../../kit/ui/dialog';
import { FileButton, useFileDrop } from '../../../kit/ui/file-drop';
import { droppedFiles, type NamedFile, pickedFiles } from '../../../kit/ui/named-files';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { toast, toastError } from '../../../kit/ui/toast';
import { refreshBotList } from '../bot-list';
import { makeImport, previewImport } from './requests';

interface Found {
  files: NamedFile[];
  report: ImportReport;
}

/** What is no whole bot gets a new one, which opens on the screen that shows it. */
const PARTS: Record<string, { screen: string; describe(title: string): string } | undefined> = {
  prompts: {
    screen: 'prompts',
    describe: (title) =>
      `These are prompts from ${title}. A new bot will hold them. To add them to a bot that you have, use Import on its Prompts screen.`,
  },
  openapi: {
    screen: 'tools',
    describe: () =>
      'This is an OpenAPI document. A new bot will have an agent with its operations as tools. To add them to a bot that you have, use New on its Tools screen.',
  },
};

/** Adds each bot of our own at once, as nothing of it is left out. It stops at another product's bot. */
async function look(given: NamedFile[]): Promise<Found | undefined> {
  const areZips = given.every(({ name }) => /^[^/]+\.zip$/i.test(name));
  for (const files of areZips ? given.map((zip) => [zip]) : [given]) {
    const report = await previewImport(files);
    if (report.format !== 'repartee') return { files, report };
    toast(`Imported ${(await makeImport(files)).name}`);
    await refreshBotList();
  }
  return undefined;
}

export function ImportDialog({ dropped, onClose }: { dropped: NamedFile[]; onClose(): void }): ReactNode {
  const [confirmed, setConfirmed] = useState<string[]>([]);
  const looking = useMutation({
    mutationFn: look,
    onSuccess: (found) => (found ? setConfirmed([]) : onClose()),
    // The dialog shows it.
    onError() {},
  });
  const making = useMutation({
    mutationFn: ({ files }: Found) => makeImport(files, confirmed),
    onSuccess({ id }, { report }) {
      forgetBot(id);
      goToBot(id, PARTS[report.format]?.screen);
    },
  });
  const { mutate: lookAt, data: found } = looking;
  useEffect(() => {
    // An effect may be run twice, and a bot must be added only once.
    const timer = setTimeout(() => dropped.length > 0 && lookAt(dropped));
    return () => clearTimeout(timer);
  }, [dropped, lookAt]);

  if (found) {
    const parts = PARTS[found.report.format];
    const footer = (
      <>
        <Button onClick={onClose}>Cancel</Button>
        <Button type="submit" variant="primary" busy={making.isPending}>
          {parts ? 'Create bot' : 'Import bot'}
        </Button>
      </>
    );
    return (
      <Dialog
        title={`Import ${found.report.name}`}
        description={
          parts?.describe(found.report.title) ??
          `This is a bot from ${found.report.title}. Nothing in it has been run or called.`
        }
        size="lg"
        onClose={onClose}
        onSubmit={() => making.mutate(found)}
        footer={footer}
      >
        <ReportView
          report={found.report}
          leftOutHint={
            parts ? undefined : 'A missing step is marked on the canvas, and listed among the problems.'
          }
          confirmed={confirmed}
          onConfirm={setConfirmed}
        />
      </Dialog>
    );
  }
  return (
    <Dialog
      title="Import a bot"
      description="You see what comes over before anything is made."
      onClose={onClose}
    >
      {looking.error && (
        <Notice tone="bad" title="This could not be imported">
          {looking.error.message}
        </Notice>
      )}
      {looking.isPending ? <Loading /> : <SourcePicker onFiles={lookAt} />}
    </Dialog>
  );
}

function SourcePicker({ onFiles }: { onFiles(files: NamedFile[]): void }): ReactNode {
  const drop = useFileDrop((_, transfer) => droppedFiles(transfer).then(onFiles, toastError));
  const onPicked = (files: File[]) => onFiles(pickedFiles(files));
  return (
    <div
      {...drop.handlers}
      className={cn(
        'flex flex-col items-center gap-1 rounded-xl border border-line-strong border-dashed px-6 py-7 text-center',
        drop.over && 'border-accent-ink bg-accent-soft',
      )}
    >
      <Upload aria-hidden className="mb-1 size-5 text-accent-ink" />
      <span className="font-medium">Drop a file, a folder or a zip</span>
      <span className="text-muted text-sm">
        From Typebot, Dialogflow or Rasa, or exported from Repartee. Prompt files and OpenAPI documents too.
      </span>
      <div className="mt-3 flex gap-2">
        <FileButton multiple onFiles={onPicked}>
          Choose a file
        </FileButton>
        <FileButton folder icon={FolderOpen} onFiles={onPicked}>
          Choose a folder
        </FileButton>
      </div>
    </div>
  );
}
