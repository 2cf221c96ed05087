import { addLocale, deleteLocale } from '@repartee/shared/authoring/translation/edit';
import { canonicalLocale, localeSchema } from '@repartee/shared/bot/schema/names';
import { languageName, localesOf, sameLocale } from '@repartee/shared/bot/translation/languages';
import { ChevronDown, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { getBot, useBot } from '../../kit/bot/store';
import type { View } from '../../kit/nav/addresses/language';
import { askForName, askToConfirm } from '../../kit/ui/ask';
import { Button } from '../../kit/ui/button';
import { Menu, MenuItem, MenuSeparator } from '../../kit/ui/menu';
import { change } from './change';
import { show, useSelection } from './selection';

export function addLanguage(locale: string, view: View): void {
  if (change(`Add ${languageName(locale)}`, (bot) => addLocale(bot, locale))) show(view, { locale });
}

/** The locale that a code or an English name stands for. */
function localeNamed(typed: string): string | undefined {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const named = codes.find((code) => languageName(code).toLowerCase() === typed.trim().toLowerCase());
  return named || localeSchema.safeParse(typed).success ? canonicalLocale(named ?? typed) : undefined;
}

export async function createLocale(view: View = 'translations'): Promise<void> {
  const typed = await askForName({
    title: 'Add a language',
    description: 'Every text of the bot and the widget is then listed for translation.',
    label: 'Language',
    hint: 'A name or a code, such as Japanese, fr or pt-BR.',
    action: 'Add',
    validate(text) {
      const wanted = localeNamed(text);
      if (!wanted) return 'Use a name such as Polish, or a code such as pt-BR.';
      const isKnown = localesOf(getBot()).some((locale) => sameLocale(locale, wanted));
      return isKnown ? `The bot has ${languageName(wanted)} already.` : undefined;
    },
  });
  const locale = typed && localeNamed(typed);
  if (locale) addLanguage(locale, view);
}

async function removeLocale(locale: string, view: View): Promise<void> {
  const name = languageName(locale);
  const description = 'Its examples, entities and translations are deleted. You can undo this.';
  if (!(await askToConfirm({ title: `Delete ${name}?`, description, action: 'Delete', danger: true })))
    return;
  if (change(`Delete ${name}`, (bot) => deleteLocale(bot, locale))) show(view, {});
}

export function LocaleMenu({ view, current }: { view: View; current: string }): ReactNode {
  const bot = useBot();
  const { name } = useSelection();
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
