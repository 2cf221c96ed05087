import { Command } from 'cmdk';
import { Search, TextSearch } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { inboxSearch } from '../../features/inbox/palette-entries';
import { getBot } from '../../kit/bot/store';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { placeEntry } from '../../kit/nav/palette-entry';
import { closeOverlay } from '../../kit/nav/panels';
import { cn } from '../../kit/ui/cn';
import { Kbd } from '../../kit/ui/kbd';
import { floatingStyle } from '../../kit/ui/styles';
import { toastError } from '../../kit/ui/toast';
import { passagesOf, searchNames, searchText } from './search';
import { sources } from './sources';

const PER_GROUP = 8;
const TEXT_HITS = 30;
const GROUPS_AT_REST = ['Go to', 'Commands'];

function useEntries(query: string): Map<string, PaletteEntry[]> {
  const [bot] = useState(getBot);
  const [found, setFound] = useState<(PaletteEntry[] | undefined)[]>(() => sources.map(() => undefined));
  useEffect(() => {
    for (const [index, source] of sources.entries()) {
      Promise.resolve(source(bot)).then((entries) => setFound((all) => all.with(index, entries)), toastError);
    }
  }, [bot]);
  const isSearchingText = query.trim().length > 1;
  const passages = useMemo(() => (isSearchingText ? passagesOf(bot) : []), [bot, isSearchingText]);

  const all = found.flatMap((entries) => entries ?? []);
  if (!query.trim())
    return new Map(GROUPS_AT_REST.map((name) => [name, all.filter(({ group }) => group === name)]));
  const groups = new Map<string, PaletteEntry[]>();
  for (const entry of searchNames(all, query)) {
    const group = groups.get(entry.group) ?? [];
    if (group.length < PER_GROUP) groups.set(entry.group, [...group, entry]);
  }
  const hits = searchText(passages, query, TEXT_HITS).map(({ excerpt, target }) =>
    placeEntry('Text', TextSearch, excerpt, target, target.file),
  );
  if (hits.length > 0) groups.set('Text', hits);
  // Until every source has answered, Enter would go to the Inbox when something better is on its way.
  return found.includes(undefined) ? groups : groups.set('Visitors', [inboxSearch(query.trim())]);
}

interface PaletteProps {
  query: string;
  onQuery(query: string): void;
  /** The element that gets the focus back when the palette closes. */
  opener: Element | null;
}

export function Palette({ query, onQuery, opener }: PaletteProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const groups = useEntries(query);

  function run(entry: PaletteEntry) {
    closeOverlay();
    entry.run();
  }

  return (
    <Dialog.Root open onOpenChange={closeOverlay}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-50 flex items-start justify-center bg-scrim p-4 pt-[12vh]">
          <Dialog.Content
            aria-modal
            aria-describedby={undefined}
            // The default would select what has been typed so far.
            onOpenAutoFocus={(event) => {
              event.preventDefault();
              input.current?.focus();
            }}
            onCloseAutoFocus={() =>
              opener instanceof HTMLElement && document.activeElement === document.body && opener.focus()
            }
            className={cn(floatingStyle, 'w-full max-w-160 overflow-hidden')}
          >
            <Dialog.Title className="sr-only">Command palette</Dialog.Title>
            <Command label="Search or run a command" shouldFilter={false} vimBindings={false} loop>
              <div className="flex items-center gap-2.5 border-b px-4">
                <Search aria-hidden className="text-muted" />
                <Command.Input
                  value={query}
                  ref={input}
                  onValueChange={onQuery}
                  placeholder="Find a context, a prompt or any text, or run a command"
                  className="h-12 flex-1 text-lg outline-none"
                />
                <Kbd keys="Esc" />
              </div>
              <Command.List
                label="Results"
                className="max-h-[min(26rem,60vh)] scroll-py-8 overflow-y-auto p-1.5"
              >
                {[...groups].map(([group, entries]) => (
                  <Command.Group
                    key={group}
                    heading={<div className="px-2.5 pt-2 pb-1 font-medium text-muted text-xs">{group}</div>}
                  >
                    {entries.map((entry, index) => (
                      <PaletteRow
                        key={`${entry.title} ${index}`}
                        value={`${group} ${index} ${entry.title}`}
                        entry={entry}
                        onSelect={() => run(entry)}
                      />
                    ))}
                  </Command.Group>
                ))}
              </Command.List>
              {groups.size === 0 && (
                <p role="status" className="px-4 pt-5 pb-8 text-center text-muted">
                  Searching…
                </p>
              )}
            </Command>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function PaletteRow({
  entry,
  value,
  onSelect,
}: {
  entry: PaletteEntry;
  value: string;
  onSelect(): void;
}): ReactNode {
  return (
    <Command.Item
      value={value}
      onSelect={onSelect}
      className="flex h-8.5 cursor-pointer items-center gap-2.5 rounded-lg px-2.5 aria-selected:bg-accent-soft"
    >
      <entry.icon aria-hidden className="text-muted" />
      <span className="flex-1 truncate">{entry.title}</span>
      {entry.detail && <span className="max-w-[45%] truncate text-muted text-sm">{entry.detail}</span>}
      {entry.keys && <Kbd keys={entry.keys} />}
    </Command.Item>
  );
}
