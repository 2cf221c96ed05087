import { type Channel, channelNames, channels } from '@repartee/shared/bot/platforms/table';
import { nameSchema } from '@repartee/shared/bot/schema/names';
import { localesOf } from '@repartee/shared/nlu/catalog';
import {
  deleteLabel,
  isMissing,
  labelsInUse,
  setWordings,
  type TranslationRow,
  translationRows,
} from '@repartee/shared/nlu/translations';
import { fold } from '@repartee/shared/text/fold';
import { Languages, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { getBot, useBot } from '../../../kit/bot/store';
import { askForName, askToConfirm } from '../../../kit/ui/ask';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { SearchInput } from '../../../kit/ui/input';
import { PanelBody } from '../../../kit/ui/layout';
import { MenuItem, MenuSeparator, MoreMenu } from '../../../kit/ui/menu';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { Table } from '../../../kit/ui/table';
import { Checkbox } from '../../../kit/ui/toggles';
import { change } from '../change';
import { createLocale } from '../locale-menu';
import { languageName, show, useSelection } from '../selection';
import { WordingCell } from './wording-cell';

const keyOf = ({ name, channel }: TranslationRow): string => `${channel} ${name}`;

async function createLabel(locale: string): Promise<void> {
  const name = await askForName({
    title: 'New label',
    description: 'A reply shows it with {{ label("name") }}, in the language of the person.',
    action: 'Create',
    placeholder: 'welcome',
    validate: (wanted) =>
      translationRows(getBot()).some((row) => row.name === wanted)
        ? `"${wanted}" already exists.`
        : nameSchema.safeParse(wanted).error?.issues[0]?.message,
  });
  if (
    name &&
    change(`Add the label ${name}`, (bot) =>
      setWordings(bot, [{ name, locale: bot.settings.language, variants: [] }]),
    )
  ) {
    show('translations', { locale, name });
  }
}

async function removeLabel(name: string): Promise<void> {
  const details = labelsInUse(getBot()).has(name) && <p>A reply still asks for it.</p>;
  const description = 'Its text in every language goes with it. You can undo this.';
  if (
    await askToConfirm({ title: `Delete ${name}?`, description, details, action: 'Delete', danger: true })
  ) {
    change(`Delete the label ${name}`, (bot) => deleteLabel(bot, name));
  }
}

export function TranslationsView(): ReactNode {
  const bot = useBot();
  const { locale, name: sought } = useSelection();
  const [words, setWords] = useState('');
  // Fixed when the box is ticked, so that a row stays while it is being filled in.
  const [missingOnly, setMissingOnly] = useState<Set<string>>();
  // A channel's row is in no file until it has a text, and stays in view while it is cleared.
  const [opened, setOpened] = useState<string[]>([]);
  const locales = localesOf(bot);
  const rows = useMemo(
    () => translationRows(bot, (name, channel) => opened.includes(`${channel} ${name}`)),
    [bot, opened],
  );
  const wanted = fold(words.trim());
  const matching = rows.filter(
    (row) =>
      (missingOnly?.has(row.name) ?? true) &&
      fold([row.name, ...row.cells.flat()].join('\n')).includes(wanted),
  );
  const paged = usePaged(matching, 50);
  const shown = [
    ...matching.filter((row) => row.name === sought && !paged.shown.includes(row)),
    ...paged.shown,
  ];
  const open = (key: string): void => setOpened((keys) => (keys.includes(key) ? keys : [...keys, key]));

  const create = (
    <Button needs="editor" size="sm" icon={Plus} onClick={() => createLabel(locale)}>
      New label
    </Button>
  );
  if (rows.length === 0) {
    return (
      <EmptyState
        icon={Languages}
        title="Answer in each person's language"
        action={
          <Button needs="editor" variant="primary" icon={Plus} onClick={() => createLabel(locale)}>
            Create a label
          </Button>
        }
      >
        A label is a text with a translation for each language. Use it in a reply as{' '}
        <code className="font-mono text-sm">{'{{ label("welcome") }}'}</code>.
      </EmptyState>
    );
  }
  const incomplete = (): Set<string> =>
    new Set(
      rows.filter((row) => locales.some((_, column) => isMissing(row, column))).map(({ name }) => name),
    );
  return (
    <>
      <div className="flex h-12 shrink-0 items-center gap-4 border-b pr-2.5 pl-3.5">
        <SearchInput
          aria-label="Search labels"
          className="w-56"
          value={words}
          onChange={(event) => setWords(event.target.value)}
        />
        <Checkbox
          label="Missing only"
          checked={missingOnly !== undefined}
          onChange={(on) => setMissingOnly(on ? incomplete() : undefined)}
        />
        <div className="ml-auto flex gap-1.5">
          <Button needs="editor" size="sm" icon={Plus} onClick={() => createLocale('translations')}>
            Add a language
          </Button>
          {create}
        </div>
      </div>
      <PanelBody className="p-0">
        <Table
          aria-label="Translations"
          className="table-fixed"
          style={{ minWidth: 190 + locales.length * 230 }}
        >
          <thead>
            <tr>
              <th className="w-48">Label</th>
              {locales.map((one, column) => {
                const missing = rows.filter((row) => isMissing(row, column)).length;
                return (
                  <th key={one}>
                    <span className="flex items-center gap-2">
                      {languageName(one)}
                      <Badge tone={missing ? 'warn' : 'good'}>
                        {missing ? `${missing} missing` : 'complete'}
                      </Badge>
                    </span>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={keyOf(row)} className="group">
                <th scope="row">
                  {row.channel ? (
                    <span className="pl-3 font-normal text-muted">
                      <span className="sr-only">{row.name} </span>on {channelNames[row.channel]}
                    </span>
                  ) : (
                    <LabelName name={row.name} onChannel={(channel) => open(keyOf({ ...row, channel }))} />
                  )}
                </th>
                {locales.map((one, column) => (
                  <td key={one} className="px-2! py-1!" onFocus={() => row.channel && open(keyOf(row))}>
                    <WordingCell
                      wording={{
                        name: row.name,
                        channel: row.channel,
                        locale: one,
                        variants: row.cells[column] ?? [],
                      }}
                      autoFocus={row.name === sought && !row.channel && column === 0}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
        {matching.length === 0 && (
          <p className="p-6 text-center text-muted">{wanted ? 'No label matches.' : 'Nothing is missing.'}</p>
        )}
        <ShowMore paged={paged} />
      </PanelBody>
    </>
  );
}

function LabelName({ name, onChannel }: { name: string; onChannel(channel: Channel): void }): ReactNode {
  return (
    <div className="flex items-start justify-between gap-1">
      <span className="wrap-anywhere">{name}</span>
      <span className="-my-0.5 -mr-2 opacity-0 group-focus-within:opacity-100 group-hover:opacity-100 has-aria-expanded:opacity-100">
        <MoreMenu needs="editor" label={`Actions for the label ${name}`}>
          {channels.map((channel) => (
            <MenuItem key={channel} icon={Plus} onSelect={() => onChannel(channel)}>
              A text for {channelNames[channel]}
            </MenuItem>
          ))}
          <MenuSeparator />
          <MenuItem icon={Trash2} danger onSelect={() => removeLabel(name)}>
            Delete
          </MenuItem>
        </MoreMenu>
      </span>
    </div>
  );
}
