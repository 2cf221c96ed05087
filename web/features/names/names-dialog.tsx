import { type NameKindName, nameKinds } from '@repartee/shared/authoring/names/kinds';
import { TextSearch } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { useBot } from '../../kit/bot/store';
import { closeOverlay, showNames, usePanels } from '../../kit/nav/panels';
import { Dialog } from '../../kit/ui/dialog';
import { EmptyState } from '../../kit/ui/empty-state';
import { SearchInput } from '../../kit/ui/input';
import { ListHeading, ListItem, ListNote } from '../../kit/ui/layout';
import { NameUses } from './name-uses';

const MAX_LISTED = 100;

export function NamesDialog(): ReactNode {
  const bot = useBot();
  const named = usePanels((panels) => panels.named);
  const [search, setSearch] = useState('');
  const groups = (Object.keys(nameKinds) as NameKindName[])
    .map((kind) => ({
      kind,
      names: nameKinds[kind]
        .names(bot)
        .filter((name) => name.toLowerCase().includes(search.trim().toLowerCase())),
    }))
    .filter(({ names }) => names.length > 0);
  return (
    <Dialog title="Find uses and rename" size="lg" onClose={closeOverlay}>
      <div className="grid h-[56vh] grid-cols-[14rem_minmax(0,1fr)] gap-5">
        <nav aria-label="Names" className="flex min-h-0 flex-col gap-1">
          <SearchInput
            className="shrink-0"
            aria-label="Search names"
            placeholder="Search"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
          <div className="min-h-0 overflow-y-auto">
            {groups.length === 0 && <ListNote>No name has that in it.</ListNote>}
            {groups.map(({ kind, names }) => (
              <Fragment key={kind}>
                <ListHeading>{nameKinds[kind].heading}</ListHeading>
                {names.slice(0, MAX_LISTED).map((name) => (
                  <ListItem
                    key={name}
                    selected={named?.kind === kind && named.name === name}
                    onClick={() => showNames({ kind, name })}
                  >
                    {name}
                  </ListItem>
                ))}
                {names.length > MAX_LISTED && <ListNote>Search to see the rest.</ListNote>}
              </Fragment>
            ))}
          </div>
        </nav>
        {named ? (
          <NameUses key={`${named.kind} ${named.name}`} {...named} />
        ) : (
          <EmptyState icon={TextSearch} title="Pick a name">
            See everywhere it is used, and rename it in all those places at once.
          </EmptyState>
        )}
      </div>
    </Dialog>
  );
}
