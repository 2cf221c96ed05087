import { Command } from 'cmdk';
import { Check, Search } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { cn } from '../../ui/cn';
import { optionStyle } from '../../ui/styles';
import type { PickerItem, PickerListProps } from './picker';

const MAX_SHOWN = 100;

function matching(items: PickerItem[], query: string): PickerItem[] {
  const wanted = query.toLowerCase();
  if (wanted === '') return items.slice(0, MAX_SHOWN);
  const rank = ({ label, keywords = '', hint = '' }: PickerItem) => {
    const name = label.toLowerCase();
    const rest = `${name} ${keywords} ${hint}`.toLowerCase();
    const tests = [
      name === wanted,
      name.startsWith(wanted),
      name.includes(wanted),
      wanted.split(' ').every((word) => rest.includes(word)),
    ];
    return tests.indexOf(true);
  };
  return items
    .filter((item) => rank(item) >= 0)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_SHOWN);
}

export function PickerList({ label, items, extras, close }: PickerListProps & { close(): void }): ReactNode {
  const [query, setQuery] = useState('');
  const [all] = useState(items);
  const shown = [...matching(all, query.trim()), ...(extras?.(query.trim()) ?? [])];
  const groups = [...new Set(shown.map(({ group }) => group))];
  return (
    <Command label={label} shouldFilter={false} loop className="flex min-h-0 min-w-0 flex-1 flex-col">
      <div className="flex shrink-0 items-center gap-2 border-b px-3">
        <Search aria-hidden className="size-3.5 text-muted" />
        <Command.Input
          value={query}
          onValueChange={setQuery}
          placeholder={label}
          className="h-9 min-w-0 flex-1 outline-none"
        />
      </div>
      <Command.List
        label={label}
        className="min-h-0 scroll-py-1 overflow-y-auto p-1"
        onWheel={(event) => event.stopPropagation()}
      >
        {groups.map((group) => (
          <Command.Group
            key={group ?? ''}
            heading={group && <div className="px-2 pt-1.5 pb-1 font-medium text-muted text-xs">{group}</div>}
          >
            {shown.map(
              (item, index) =>
                item.group === group && (
                  <Choice key={`${index} ${item.label}`} {...{ item, close }} id={`${index} ${item.label}`} />
                ),
            )}
          </Command.Group>
        ))}
      </Command.List>
      {shown.length === 0 && <p className="px-3 pb-3 text-muted">Nothing matches.</p>}
    </Command>
  );
}

function Choice({ id, item, close }: { id: string; item: PickerItem; close(): void }): ReactNode {
  const { icon: Icon, label, hint, checked } = item;
  const hintId = useId();
  return (
    <Command.Item
      value={id}
      aria-describedby={hint && hintId}
      className={cn(
        optionStyle,
        'items-start py-1.25 aria-selected:bg-accent-soft data-disabled:cursor-pointer data-disabled:opacity-100',
      )}
      onSelect={() => {
        close();
        item.pick();
      }}
    >
      {Icon && <Icon aria-hidden className="mt-0.75 size-3.5 text-muted" />}
      <div className="min-w-0 flex-1">
        <div className="truncate">{label}</div>
        {hint && (
          <div id={hintId} aria-hidden className="line-clamp-2 text-muted text-sm">
            {hint}
          </div>
        )}
      </div>
      {checked && <Check aria-hidden className="mt-0.75 size-3.5 text-accent-ink" />}
    </Command.Item>
  );
}
