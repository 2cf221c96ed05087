import { type FilterName, type Filters, MAX_SEARCH_LENGTH } from '@repartee/shared/inbox/filters';
import { ListFilter, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useReleases } from '../../kit/bot/releases';
import type { ChangeFilters } from '../../kit/nav/addresses/inbox';
import { Button, IconButton } from '../../kit/ui/button';
import { DelayedSearch } from '../../kit/ui/delayed-search';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Popover } from '../../kit/ui/popover';
import { Select } from '../../kit/ui/select';
import { Segmented } from '../../kit/ui/tabs';
import { Checkbox } from '../../kit/ui/toggles';
import { statusLabels } from '../knowledge/search/answer-status';
import { channelNames, marks, momentOf } from './labels';
import { useWaitingCount } from './waiting-count';

interface Props {
  filters: Filters;
  change: ChangeFilters;
}

const labelled = (names: Record<string, string>) =>
  Object.entries(names).map(([value, label]) => ({ value, label }));
const dateLabel = (value: string) => (value.includes('T') ? momentOf(value) : value);

function chipLabel(name: FilterName, value: string): string | undefined {
  const labels: Partial<Record<FilterName, string>> = {
    status: value === 'bot' ? 'With the bot' : undefined,
    channel: labelled(channelNames).find((channel) => channel.value === value)?.label,
    person: `Person ${value}`,
    release: `Release ${value}`,
    intent: `Intent ${value}`,
    answer: labelled(statusLabels).find((status) => status.value === value)?.label ?? value,
    rating: `Thumbs ${value}`,
  };
  if (name === 'from' || name === 'to') return `${name === 'from' ? 'From' : 'To'} ${dateLabel(value)}`;
  return labels[name] ?? Object.values(marks).find(({ filter }) => filter[name])?.label;
}

export function FilterBar({ filters, change }: Props): ReactNode {
  const waiting = useWaitingCount();
  const chips = Object.entries(filters).flatMap(([name, value]) => {
    const label = chipLabel(name as FilterName, value);
    return label ? [{ name, label }] : [];
  });
  return (
    <div className="flex shrink-0 flex-col gap-2 border-b p-2.5">
      <div className="flex items-center gap-1">
        <DelayedSearch
          aria-label="Search messages and names"
          placeholder="Search"
          className="flex-1"
          maxLength={MAX_SEARCH_LENGTH}
          value={filters.q ?? ''}
          onSearch={(q) => change({ q })}
        />
        <Popover label="Filters" trigger={<IconButton icon={ListFilter} label="Filters" />}>
          <FilterForm {...{ filters, change }} />
        </Popover>
      </div>
      <Segmented
        aria-label="Status"
        className="w-full"
        value={filters.status ?? 'all'}
        onChange={(status) => change({ status: status === 'all' ? undefined : status })}
        options={[
          { value: 'all', label: 'All' },
          { value: 'waiting', label: waiting > 0 ? `Waiting ${waiting}` : 'Waiting' },
          { value: 'human', label: 'Taken' },
        ]}
      />
      {chips.length > 0 && (
        <div className="flex flex-wrap gap-1">
          {chips.map(({ name, label }) => (
            <Button
              key={name}
              size="sm"
              aria-label={`Remove the filter ${label}`}
              className="h-6 max-w-full border-transparent bg-accent-soft px-2 text-accent-ink shadow-none"
              onClick={() => change({ [name]: undefined })}
            >
              <span className="truncate">{label}</span>
              <X aria-hidden />
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

function FilterForm({ filters, change }: Props): ReactNode {
  const releases = useReleases().data?.releases ?? [];
  const choice = (name: FilterName, label: string, options: { value: string; label: string }[]) => (
    <Field label={label}>
      <Select
        value={filters[name] ?? ''}
        options={[{ value: '', label: 'Any' }, ...options]}
        onChange={(value) => change({ [name]: value })}
      />
    </Field>
  );
  // Not tied to the URL, as a date that is half typed is not one yet.
  const day = (name: 'from' | 'to', label: string) => (
    <Field label={label}>
      <Input
        type="date"
        max="9998-12-31"
        defaultValue={filters[name]?.slice(0, 10)}
        onChange={(event) => change({ [name]: event.target.value })}
      />
    </Field>
  );
  return (
    <div className="grid grid-cols-2 gap-3">
      {choice('channel', 'Channel', labelled(channelNames))}
      {choice(
        'release',
        'Release',
        releases.map(({ number }) => ({ value: String(number), label: `Release ${number}` })),
      )}
      {day('from', 'From')}
      {day('to', 'To')}
      <div className="col-span-2">{choice('answer', 'Answer from documents', labelled(statusLabels))}</div>
      <fieldset className="col-span-2 grid grid-cols-2 gap-y-1">
        <legend className="mb-1.5 font-medium text-sm">Only with</legend>
        {Object.values(marks).flatMap(({ label, filter }) =>
          Object.entries(filter).map(([name, value]) => (
            <Checkbox
              key={label}
              label={label}
              checked={filters[name as FilterName] === value}
              onChange={(isOn) => change({ [name]: isOn ? value : undefined })}
            />
          )),
        )}
      </fieldset>
    </div>
  );
}
