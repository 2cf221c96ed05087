import { MAX_SEARCH_LENGTH } from '@repartee/shared/inbox/filters';
import { runStatuses } from '@repartee/shared/results/filters';
import type { FormSummary } from '@repartee/shared/results/rows';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../kit/ui/button';
import { DelayedSearch } from '../../kit/ui/delayed-search';
import { compact } from '../../kit/ui/format';
import { PanelHeader } from '../../kit/ui/layout';
import { Menu, MenuItem, MenuLabel } from '../../kit/ui/menu';
import { Notice } from '../../kit/ui/notice';
import { Select } from '../../kit/ui/select';
import { Loading } from '../../kit/ui/spinner';
import { Segmented } from '../../kit/ui/tabs';
import { toastError } from '../../kit/ui/toast';
import { type Address, periods, showResults, useAddress } from './address';
import { Completion } from './completion';
import { statuses } from './labels';
import { NoResults } from './no-results';
import { exportResults, useSummaries } from './queries';
import { ResultsTable } from './results-table';

export function ResultsScreen(): ReactNode {
  const asked = useAddress();
  const { data: forms, error } = useSummaries(asked.days);
  // By name, so that the form that is shown does not change as results come in.
  const names = forms?.map(({ form }) => form).sort() ?? [];
  const address = { ...asked, form: asked.form ?? names[0] };
  const { form, days } = address;
  const summary = forms?.find((one) => one.form === form);

  const actions = summary && (
    <>
      <Select
        aria-label="Period"
        size="sm"
        value={days ?? ''}
        options={periods}
        onChange={(next) => showResults({ ...address, days: next })}
      />
      <Menu
        align="end"
        trigger={
          <Button size="sm" icon={Download}>
            Export
          </Button>
        }
      >
        <MenuLabel>All that match the filters</MenuLabel>
        <MenuItem onSelect={() => exportResults('csv', address).catch(toastError)}>As CSV</MenuItem>
        <MenuItem onSelect={() => exportResults('json', address).catch(toastError)}>As JSON</MenuItem>
      </Menu>
    </>
  );
  return (
    <>
      <PanelHeader title="Results" actions={actions}>
        {names.length > 0 && (
          <Select
            aria-label="Form"
            size="sm"
            value={form}
            options={names}
            onChange={(next) => showResults({ form: next, days })}
          />
        )}
      </PanelHeader>
      {error && (
        <Notice tone="bad" className="m-3.5">
          {error.message}
        </Notice>
      )}
      {!forms && !error && <Loading />}
      {forms && !summary && <NoResults />}
      {summary && (
        <>
          <Completion {...{ summary, address }} />
          <FilterBar {...{ summary, address }} />
          <ResultsTable key={form} address={address} fields={summary.fields} />
        </>
      )}
    </>
  );
}

function FilterBar({ summary: { counts }, address }: { summary: FormSummary; address: Address }): ReactNode {
  const options = runStatuses.map((value) => ({
    value,
    label: `${statuses[value].label} ${compact(counts[value])}`,
  }));
  return (
    <div className="flex shrink-0 flex-wrap items-center justify-between gap-2 border-y px-3.5 py-2">
      <Segmented
        aria-label="Status"
        value={address.status ?? 'all'}
        options={[{ value: 'all' as const, label: 'All' }, ...options]}
        onChange={(status) =>
          showResults({ ...address, field: undefined, status: status === 'all' ? undefined : status })
        }
      />
      <DelayedSearch
        aria-label="Search the answers"
        className="w-56"
        maxLength={MAX_SEARCH_LENGTH}
        value={address.q ?? ''}
        onSearch={(q) => showResults({ ...address, q }, true)}
      />
    </div>
  );
}
