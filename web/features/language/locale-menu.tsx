import { addLocale, deleteLocale } from '@repartee/shared/authoring/names/edit-nlu-names';
import { canonicalLocale, localeSchema } from '@repartee/shared/bot/schema/names';
import { localesOf, sameLocale } from '@repartee/shared/nlu/catalog';
import { ChevronDown, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { getBot, useBot } from '../../kit/bot/store';
import type { View } from '../../kit/nav/addresses/language';
import { askForName, askToConfirm } from '../../kit/ui/ask';
import { Button } from '../../kit/ui/button';
import { Menu, MenuItem, MenuSeparator } from '../../kit/ui/menu';
import { change } from './change';
import { languageName, show, useSelection } from './selection';

export async function createLocale(view: View = 'intents'): Promise<void> {
  const typed = await askForName({
    title: 'Add a language',
    description:
      "It gets its own examples and translations. Until it has examples, the bot's own language serves it.",
    label: 'Language code',
    hint: 'Such as fr, de, ja or pt-BR.',
    action: 'Add',
    validate: (code) =>
      localesOf(getBot()).some((locale) => sameLocale(locale, code))
        ? `The bot has ${languageName(code)} already.`
        : localeSchema.safeParse(code).error?.issues[0]?.message,
  });
  const locale = typed && canonicalLocale(typed);
  if (locale && change(`Add ${languageName(locale)}`, (bot) => addLocale(bot, locale)))
    show(view, { locale });
}

async function removeLocale(locale: string, view: View): Promise<void> {
  const name = languageName(locale);
  const description = 'Its examples, entities and translations are deleted. You can undo this.';
  if (!(await askToConfirm({ title: `Delete ${name}?`, description, action: 'Delete', danger: true })))
    return;
  if (change(`Delete ${name}`, (bot) => deleteLocale(bot, locale))) show(view, {});
}

export function LocaleMenu({ view }: { view: View }): ReactNode {
  const bot = useBot();
  const { locale: current, name } = useSelection();
  const trigger = (
    <Button size="sm" aria-label={`Language: ${languageName(current)}`}>
      <span className="max-w-28 truncate">{languageName(current)}</span>
      <ChevronDown aria-hidden className="text-muted" />
    </Button>
  );
  return (
    <Menu align="end" trigger={trigger}>
      {localesOf(bot).map((locale) => (
        <MenuItem key={locale} checked={locale === current} onSelect={() => show(view, { locale, name })}>
          {languageName(locale)} ({locale})
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem needs="editor" icon={Plus} onSelect={() => createLocale(view)}>
        Add a language
      </MenuItem>
      {current !== bot.settings.language && (
        <MenuItem needs="editor" icon={Trash2} danger onSelect={() => removeLocale(current, view)}>
          Delete {languageName(current)}
        </MenuItem>
      )}
    </Menu>
  );
}
