import { sourcesOf } from '@repartee/shared/authoring/edit/examples';
import { intentNames, nluFileOf } from '@repartee/shared/nlu/catalog';
import { parseExample } from '@repartee/shared/nlu/example';
import { isOutOfScope } from '@repartee/shared/nlu/understanding';
import { fold } from '@repartee/shared/text/fold';
import { Ban, MessageCircle, Pencil, Plus, Trash2, Upload } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { SearchInput } from '../../../kit/ui/input';
import { ListItem, ListLayout } from '../../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../../kit/ui/menu';
import { openImport } from '../import-dialog';
import { hrefOf, useSelection } from '../selection';
import { askToDeleteIntent, askToRenameIntent, createIntent } from './intent-actions';
import { ENOUGH_EXAMPLES, IntentPanel } from './intent-panel';

/** For each intent that the search finds, the positions of its examples that match; all, if its name does. */
function search(
  intents: Record<string, string[]>,
  names: string[],
  words: string,
): Map<string, number[] | undefined> {
  const wanted = fold(words.trim());
  const found = new Map<string, number[] | undefined>();
  for (const name of names) {
    const sources = wanted && Object.hasOwn(intents, name) ? (intents[name] ?? []) : [];
    const matches = [...sources.keys()].filter((at) =>
      fold(parseExample(sources[at] ?? '').text).includes(wanted),
    );
    if (fold(name).includes(wanted)) found.set(name, undefined);
    else if (matches.length > 0) found.set(name, matches);
  }
  return found;
}

export function IntentsView(): ReactNode {
  const bot = useBot();
  const { locale, name } = useSelection();
  const [words, setWords] = useState('');
  const searched = useDeferredValue(words);
  const { intents } = nluFileOf(bot, locale).data;
  const names = intentNames(bot);
  const found = useMemo(
    () =>
      search(
        intents,
        names.toSorted((a, b) => a.localeCompare(b)),
        searched,
      ),
    [intents, names, searched],
  );
  const create = (): Promise<void> => createIntent(locale);

  if (names.length === 0) {
    const action = (
      <>
        <Button needs="editor" variant="primary" icon={Plus} onClick={create}>
          Create an intent
        </Button>
        <Button needs="editor" icon={Upload} onClick={() => openImport([])}>
          Import examples
        </Button>
      </>
    );
    return (
      <EmptyState icon={MessageCircle} title="Teach the bot what people mean" action={action}>
        An intent is one thing that people want, such as tracking an order. Give it five ways to ask, and the
        bot recognises others, with no key or outside service.
      </EmptyState>
    );
  }

  const open = name !== undefined && found.has(name) ? name : found.keys().next().value;
  const list = (
    <>
      <SearchInput
        aria-label="Search intents and examples"
        placeholder="Search"
        className="mb-1.5"
        value={words}
        onChange={(event) => setWords(event.target.value)}
      />
      {[...found].map(([intent, matches]) => {
        const { length } = matches ?? sourcesOf(bot, { locale, intent });
        const menu = intent === open && (
          <MoreMenu needs="editor" label={`Actions for the intent ${intent}`}>
            <MenuItem icon={Pencil} onSelect={() => askToRenameIntent(locale, intent)}>
              Rename
            </MenuItem>
            <MenuItem icon={Trash2} danger onSelect={() => askToDeleteIntent(locale, intent)}>
              Delete
            </MenuItem>
          </MoreMenu>
        );
        return (
          <ListItem
            key={intent}
            href={hrefOf('intents', { locale, name: intent })}
            selected={intent === open}
            icon={isOutOfScope(intent) ? Ban : MessageCircle}
            trailing={
              length < ENOUGH_EXAMPLES && !matches ? (
                <Badge tone="warn">{length}</Badge>
              ) : (
                length.toLocaleString('en')
              )
            }
            menu={menu}
          >
            {intent}
          </ListItem>
        );
      })}
    </>
  );
  return (
    <ListLayout
      title="Intents"
      list={list}
      actions={
        <Button needs="editor" size="sm" icon={Plus} aria-label="New intent" onClick={create}>
          New
        </Button>
      }
    >
      {open === undefined ? (
        <EmptyState icon={MessageCircle} title="Nothing found">
          No intent or example holds "{words}".
        </EmptyState>
      ) : (
        <IntentPanel key={open} locale={locale} intent={open} only={found.get(open)} />
      )}
    </ListLayout>
  );
}
