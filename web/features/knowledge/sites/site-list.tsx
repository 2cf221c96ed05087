import type { Site } from '@repartee/shared/bot/schema/knowledge-index';
import { ListChecks, Network, RotateCw, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { IndexStatus, SiteReport } from '../../../kit/api/client';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { Button } from '../../../kit/ui/button';
import { Dialog } from '../../../kit/ui/dialog';
import { count } from '../../../kit/ui/format';
import { MenuItem, MenuSeparator, MoreMenu } from '../../../kit/ui/menu';
import { removeFile } from '../documents/file-actions';
import { useSettings } from '../queries';
import { SiteDialog } from './site-dialog';
import { MissedPages, PageList, SiteProgress } from './site-parts';
import { useSiteWork } from './use-site-work';

export function SiteList({ status: { name: index, files } }: { status: IndexStatus }): ReactNode {
  const sites = Object.entries(useSettings(index).sites);
  const [dialog, setDialog] = useState<{ kind: 'refresh' | 'choose'; site: Site }>();
  const onClose = () => setDialog(undefined);
  if (sites.length === 0) return null;
  return (
    <>
      <ul aria-label="Sites" className="shrink-0 border-b bg-canvas">
        {sites.map(([name, site]) => (
          <li key={name} className="flex items-center gap-2.5 py-1.5 pr-2 pl-3.5">
            <Network aria-hidden className="text-muted" />
            <span className="truncate font-medium">{site.url}</span>
            <span className="mr-auto shrink-0 text-muted text-sm">
              {count(files.filter((file) => file.name.startsWith(`${name}/`)).length, 'page')}
            </span>
            <Button
              needs="editor"
              size="sm"
              icon={RotateCw}
              onClick={() => setDialog({ kind: 'refresh', site })}
            >
              Refresh
            </Button>
            <MoreMenu needs="editor" label={`Actions for the site ${site.url}`}>
              <MenuItem icon={ListChecks} onSelect={() => setDialog({ kind: 'choose', site })}>
                Choose the pages
              </MenuItem>
              <MenuSeparator />
              <MenuItem icon={Trash2} danger onSelect={() => removeFile(index, name)}>
                Delete
              </MenuItem>
            </MoreMenu>
          </li>
        ))}
      </ul>
      {dialog?.kind === 'choose' && <SiteDialog index={index} site={dialog.site} onClose={onClose} />}
      {dialog?.kind === 'refresh' && <RefreshDialog index={index} site={dialog.site} onClose={onClose} />}
    </>
  );
}

function RefreshDialog({ index, site, onClose }: { index: string; site: Site; onClose(): void }): ReactNode {
  const { progress, error, sync } = useSiteWork(index);
  const [report, setReport] = useState<SiteReport>();
  useEffect(() => {
    void sync(site).then((result) => result && setReport(result));
  }, []);
  const listed = (urls: string[]) => urls.map((url) => ({ url }));
  return (
    <Dialog
      title={`Refresh ${site.url}`}
      onClose={onClose}
      footer={<Button onClick={onClose}>{report || error ? 'Done' : 'Cancel'}</Button>}
    >
      {progress && <SiteProgress progress={progress} />}
      {error && <FailureNotice error={error} />}
      {report && (
        <>
          <p role="status">
            {report.added.length} added, {report.changed.length} changed, {report.removed.length} removed,{' '}
            {report.unchanged} unchanged.
          </p>
          <PageList open title="Removed" pages={report.removed} />
          <PageList open title="Changed" pages={listed(report.changed)} />
          <PageList open title="Added" pages={listed(report.added)} />
          <MissedPages {...report} />
        </>
      )}
    </Dialog>
  );
}
