import { DEFAULT_SITE_PAGES, MOST_SITE_PAGES, type Site } from '@repartee/shared/bot/schema/knowledge-index';
import { type ReactNode, useState } from 'react';
import type { FoundPages } from '../../../kit/api/client';
import { FailureNotice } from '../../../kit/nav/failure-notice';
import { Dialog } from '../../../kit/ui/dialog';
import { Field } from '../../../kit/ui/field';
import { count } from '../../../kit/ui/format';
import { Input, SearchInput } from '../../../kit/ui/input';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { toast } from '../../../kit/ui/toast';
import { Checkbox } from '../../../kit/ui/toggles';
import { DialogButtons } from '../dialog-buttons';
import { useAddressDraft } from '../documents/address-draft';
import { MissedPages, pathOf, SiteProgress } from './site-parts';
import { useSiteWork } from './use-site-work';

interface SiteDialogProps {
  index: string;
  /** One that the index has, whose pages are chosen again. */
  site?: Site;
  onClose(): void;
}

export function SiteDialog({ index, site, onClose }: SiteDialogProps): ReactNode {
  const [draft, setDraft] = useAddressDraft(index);
  const [typed, setTyped] = useState({
    address: site?.url ?? draft?.address ?? '',
    limit: draft?.limit ?? String(site?.max_pages ?? DEFAULT_SITE_PAGES),
  });
  const { address, limit } = typed;
  const [found, setFound] = useState<FoundPages>();
  const { progress, error, find, sync } = useSiteWork(index);
  const wanted = {
    url: address.includes('://') ? address.trim() : `https://${address.trim()}`,
    max_pages: Number(limit),
  };
  const chosen = found?.pages.filter(({ isSkipped }) => !isSkipped).length;

  async function submit(): Promise<void> {
    if (!found) return setFound(await find(wanted));
    const skip = found.pages.filter(({ isSkipped }) => isSkipped).map(({ url }) => url);
    const report = await sync({ ...wanted, skip, just_found: true });
    if (!report) return;
    const { added, removed, missed } = report;
    const failed = missed.filter(({ isFailure }) => isFailure).length;
    const notes = [
      removed.length > 0 && `removed ${removed.length}`,
      failed > 0 && `could not read ${failed}`,
    ];
    toast([`Added ${count(added.length, 'page')}`, ...notes].filter(Boolean).join(', '));
    onClose();
  }
  const edit = (field: keyof typeof typed) => (event: { target: { value: string } }) => {
    const next = { ...typed, [field]: event.target.value };
    setTyped(next);
    if (!site) setDraft({ dialog: 'site', ...next });
    setFound(undefined);
  };
  return (
    <Dialog
      title={site ? 'Choose the pages' : 'Add a web site'}
      description="The pages at and below the address are read, as far as the site's robots.txt allows."
      onClose={onClose}
      onSubmit={submit}
      footer={
        <DialogButtons
          action={chosen === undefined ? 'Find pages' : `${site ? 'Use' : 'Add'} ${count(chosen, 'page')}`}
          disabled={!address.trim() || chosen === 0}
          busy={!!progress}
          onClose={onClose}
        />
      }
    >
      <div className="grid grid-cols-[1fr_7rem] gap-3">
        <Field label="Address or sitemap">
          <Input
            inputMode="url"
            placeholder="https://example.com/help"
            disabled={!!site || !!progress}
            value={address}
            onChange={edit('address')}
          />
        </Field>
        <Field label="Most pages">
          <Input
            type="number"
            required
            min={1}
            max={MOST_SITE_PAGES}
            disabled={!!progress}
            value={limit}
            onChange={edit('limit')}
          />
        </Field>
      </div>
      {progress && <SiteProgress progress={progress} />}
      {error && <FailureNotice error={error} />}
      {found && !progress && (
        <>
          <PagePicker pages={found.pages} onChange={(pages) => setFound({ ...found, pages })} />
          <MissedPages {...found} />
        </>
      )}
    </Dialog>
  );
}

type Pages = FoundPages['pages'];

function PagePicker({ pages, onChange }: { pages: Pages; onChange(pages: Pages): void }): ReactNode {
  const [filter, setFilter] = useState('');
  const matching = pages.filter(({ url, title = '' }) =>
    `${pathOf(url)} ${title}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  const paged = usePaged(matching);
  const choose = (some: Pages) => (isChosen: boolean) =>
    onChange(pages.map((page) => (some.includes(page) ? { ...page, isSkipped: !isChosen } : page)));
  if (pages.length === 0) return <p>No pages were found.</p>;
  return (
    <div className="rounded-lg border">
      <div className="flex items-center justify-between gap-2 border-b px-3 py-1.5">
        <Checkbox
          label={`${count(matching.length, 'page')} found`}
          checked={matching.every(({ isSkipped }) => !isSkipped)}
          onChange={choose(matching)}
        />
        <SearchInput
          aria-label="Filter the pages"
          placeholder="Filter"
          className="w-40"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      </div>
      <div className="max-h-64 overflow-y-auto px-3 py-1.5">
        <ul aria-label="Pages found" className="wrap-anywhere">
          {paged.shown.map((page) => (
            <li key={page.url}>
              <Checkbox
                label={page.title ?? pathOf(page.url)}
                hint={page.title && pathOf(page.url)}
                checked={!page.isSkipped}
                onChange={choose([page])}
              />
            </li>
          ))}
        </ul>
        <ShowMore paged={paged} />
      </div>
    </div>
  );
}
