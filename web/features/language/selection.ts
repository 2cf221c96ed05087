import type { Bot } from '@repartee/shared/bot/bot';
import { localesOf, sameLocale } from '@repartee/shared/bot/translation/languages';
import { useSearchParams } from 'wouter';
import { useBot } from '../../kit/bot/store';
import { languageAddress, type Selection, type View } from '../../kit/nav/addresses/language';
import { goTo } from '../../kit/nav/places';

/** What the address selects. A locale that the bot lacks gives way to the bot's own. */
export function useSelection(): Selection & { locale: string } {
  const bot = useBot();
  const [params] = useSearchParams();
  const example = params.get('example');
  return {
    locale:
      localesOf(bot).find((locale) => sameLocale(locale, params.get('locale') ?? '')) ??
      bot.settings.language,
    name: params.get('name') ?? undefined,
    example: example ? Number(example) : undefined,
  };
}

export function show(view: View, selection: Selection): void {
  goTo(languageAddress(view, selection));
}

/** For a link inside this screen, whose router starts after the screen's id. */
export function hrefOf(view: View, selection: Selection): string {
  return languageAddress(view, selection).slice('language'.length);
}

/** The language to translate into: the selected one, unless that is the bot's own and it has another. */
export function targetLocale(bot: Bot, selected: string): string {
  const [own, other = selected] = localesOf(bot);
  return selected === own ? other : selected;
}
