import { MessagesSquare, Plus, Upload } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { AccountButton } from '../../features/access/account-button';
import { useCan } from '../../kit/ui/actor';
import { Button } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { EmptyState } from '../../kit/ui/empty-state';
import { useFileDrop } from '../../kit/ui/file-drop';
import { Logo } from '../../kit/ui/logo';
import { droppedFiles, type NamedFile } from '../../kit/ui/named-files';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { ThemeMenu } from '../../kit/ui/theme-menu';
import { toastError } from '../../kit/ui/toast';
import { offerGuide } from '../guide/state';
import { BotCard } from './bot-card';
import { useBotList, useExamples } from './bot-list';

const NewBotDialog = lazy(async () => ({ default: (await import('./new-bot-dialog')).NewBotDialog }));
const ImportDialog = lazy(async () => ({ default: (await import('./import/import-dialog')).ImportDialog }));

export function Home(): ReactNode {
  const { data, error, refetch } = useBotList();
  // Asked for here, so that the dialog does not grow under the pointer.
  const examples = useExamples();
  const [isCreating, setCreating] = useState(false);
  const [toImport, setToImport] = useState<NamedFile[]>();
  const drop = useFileDrop((_, transfer) => droppedFiles(transfer).then(setToImport, toastError));
  useEffect(() => {
    document.title = 'Bots · Repartee';
    offerGuide();
  }, []);

  const canEdit = useCan('editor');
  const actions = canEdit && data && !data.single && (
    <>
      <Button icon={Upload} onClick={() => setToImport([])}>
        Import
      </Button>
      <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
        New bot
      </Button>
    </>
  );
  const isEmpty = data?.bots.length === 0;
  return (
    <>
      <header className="flex h-12 shrink-0 items-center border-b pr-2.5">
        <Logo />
        <span className="mr-auto pl-2 font-semibold">Repartee</span>
        <ThemeMenu />
        <AccountButton />
      </header>
      <main
        {...drop.handlers}
        className={cn('flex-1 overflow-y-auto bg-canvas', drop.over && 'bg-accent-soft')}
      >
        <div className="mx-auto flex max-w-260 flex-col gap-6 px-8 py-12">
          <div className="flex items-end justify-between gap-4">
            <div>
              <h1 className="font-semibold text-2xl tracking-tight">Bots</h1>
              <p className="mt-1 text-muted">
                {data?.single
                  ? 'This workspace is one bot. To keep several, start the studio in a folder of bots.'
                  : 'Each bot is a folder of plain files in this workspace.'}
              </p>
            </div>
            {!isEmpty && <div className="flex gap-2">{actions}</div>}
          </div>
          {error && (
            <Notice
              tone="bad"
              title="The bots could not be listed"
              action={
                <Button size="sm" onClick={() => refetch()}>
                  Try again
                </Button>
              }
            >
              {error.message}
            </Notice>
          )}
          {!data && !error && <Loading />}
          {isEmpty && (
            <EmptyState
              icon={MessagesSquare}
              title="Make your first bot"
              action={actions}
              className="rounded-2xl border bg-surface py-20 shadow-card"
            >
              Draw its conversation, give it documents to answer from, and chat with it as you go. It needs no
              API key.
            </EmptyState>
          )}
          <ul className="grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-4 empty:hidden">
            {data?.bots.map((bot) => (
              <BotCard key={bot.id} bot={bot} isOnlyBot={data.single} />
            ))}
          </ul>
        </div>
      </main>
      {toImport && (
        <Suspense>
          <ImportDialog dropped={toImport} onClose={() => setToImport(undefined)} />
        </Suspense>
      )}
      {isCreating && (
        <Suspense>
          <NewBotDialog examples={examples} onClose={() => setCreating(false)} />
        </Suspense>
      )}
    </>
  );
}
