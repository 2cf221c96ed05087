import { deleteUnused, unusedEntries } from '@repartee/shared/authoring/translation/edit';
import { builtInGroups, gridRows } from '@repartee/shared/authoring/translation/grid';
import { idOf, needsWork, type TextRow } from '@repartee/shared/authoring/translation/rows';
import { languageName } from '@repartee/shared/bot/translation/languages';
import { distinctTexts } from '@repartee/shared/bot/translation/texts';
import { LANGUAGE_CODES } from '@repartee/shared/nlu/languages/codes';
import { fold } from '@repartee/shared/text/fold';
import { baseLanguage } from '@repartee/shared/text/language';
import { Languages, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { count } from '../../../kit/ui/format';
import { SearchInput } from '../../../kit/ui/input';
import { PanelBody } from '../../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../../kit/ui/menu';
import { Checkbox } from '../../../kit/ui/toggles';
import { changeAndTell } from '../change';
import { addLanguage, createLocale } from '../locale-menu';
import { targetLocale, useSelection } from '../selection';
import { DraftButton } from './draft-button';
import { Grid } from './grid';
import { createLabel } from './labels';
import { LanguageNotes } from './language-notes';

const isBuiltIn = ({ group }: TextRow): boolean => Object.values(builtInGroups).includes(group);
const needsReading = (row: TextRow): boolean => needsWork(row) || row.status === 'draft';

function FirstLanguage(): ReactNode {
  const bot = useBot();
  const offered = LANGUAGE_CODES.filter((code) => code !== baseLanguage(bot.settings.language));
  const buttons = (
    <>
      {offered.map((code) => (
        <Button key={code} needs="editor" onClick={() => addLanguage(code, 'translations')}>
          {languageName(code)}
        </Button>
      ))}
      <Button needs="editor" icon={Plus} onClick={() => createLocale()}>
        Another language
      </Button>
    </>
  );
  return (
    <EmptyState
      icon={Languages}
      title="Answer in each visitor's language"
      action={buttons}
      className="h-auto"
    >
      Add one, and translate the bot's {count(distinctTexts(bot).length, 'text')} in one grid. The widget and
      forms already speak these.
    </EmptyState>
  );
}

export function TranslationsView(): ReactNode {
  const bot = useBot();
  const { locale: selected, name: sought } = useSelection();
  const locale = targetLocale(bot, selected);
  const isOwn = locale === bot.settings.language;
  // A channel's row is in no file until it has a text, and stays in view while it is cleared.
  const [opened, setOpened] = useState<string[]>([]);
  const rows = useMemo(
    () => gridRows(bot, locale, (name, channel) => opened.includes(`${channel} ${name}`)),
    [bot, locale, opened],
  );
  const [words, setWords] = useState('');
  // Fixed when the box is ticked, so that a row stays while it is being filled in.
  const [toDo, setToDo] = useState<Set<string>>();
  const [showsBuiltIn, setShowsBuiltIn] = useState(() =>
    rows.some((row) => isBuiltIn(row) && needsWork(row)),
  );
  const [firstMissing] = useState(() => rows.find(needsWork));

  const wanted = fold(words.trim());
  const matching = rows.filter((row) => {
    if (isOwn) return row.group === 'Labels';
    if (toDo && !toDo.has(idOf(row))) return false;
    if (wanted) return fold([row.group, row.role, row.source, row.text].join('\n')).includes(wanted);
    return showsBuiltIn || toDo !== undefined || !isBuiltIn(row);
  });
  const grid = (
    <Grid
      {...{ rows, matching, locale }}
      focused={sought ? `label:${sought}` : firstMissing && idOf(firstMissing)}
      onChannel={(name, channel) =>
        setOpened((keys) => (keys.includes(`${channel} ${name}`) ? keys : [...keys, `${channel} ${name}`]))
      }
    />
  );
  if (isOwn) {
    return (
      <PanelBody className="flex flex-col p-0">
        <FirstLanguage />
        {matching.length > 0 && grid}
      </PanelBody>
    );
  }

  const unusedCount = unusedEntries(bot, locale, rows).length;
  const unused = count(unusedCount, 'unused translation');
  return (
    <>
      <div className="flex min-h-12 shrink-0 flex-wrap items-center gap-x-4 gap-y-1.5 border-b py-2 pr-2.5 pl-3.5">
        <SearchInput
          aria-label="Search texts"
          className="w-44"
          value={words}
          onChange={(event) => setWords(event.target.value)}
        />
        <Checkbox
          label="To do"
          checked={toDo !== undefined}
          onChange={(on) => setToDo(on ? new Set(rows.filter(needsReading).map(idOf)) : undefined)}
        />
        <Checkbox label="Built-in words" checked={showsBuiltIn} onChange={setShowsBuiltIn} />
        <div className="ml-auto flex items-center gap-1.5">
          <DraftButton rows={rows} locale={locale} />
          <MoreMenu needs="editor" label="More for translations">
            <MenuItem icon={Plus} onSelect={() => createLocale()}>
              Add a language
            </MenuItem>
            <MenuItem icon={Plus} hint="A named text with variants" onSelect={() => createLabel(locale)}>
              New label
            </MenuItem>
            {unusedCount > 0 && (
              <MenuItem
                icon={Trash2}
                danger
                onSelect={() =>
                  changeAndTell('Delete unused translations', `Deleted ${unused}`, (now) =>
                    deleteUnused(now, locale),
                  )
                }
              >
                Delete {unused}
              </MenuItem>
            )}
          </MoreMenu>
        </div>
      </div>
      <LanguageNotes locale={locale} />
      <PanelBody className="p-0">
        {grid}
        {matching.length === 0 && (
          <p className="p-6 text-center text-muted">
            {wanted ? 'No text matches.' : 'Nothing is left to do.'}
          </p>
        )}
      </PanelBody>
    </>
  );
}
