import type { Bot } from '../bot/bot';
import { type MediaAddress, resolveMedia } from '../bot/media';
import { limitOf } from '../bot/schema/limits';
import type { WidgetSettings } from '../bot/schema/widget';
import type { Words } from '../bot/schema/widget-words';
import { localesOf, nearestLocale } from '../bot/translation/languages';
import { sourceKey, titlePayload, translationsFor } from '../bot/translation/lookup';
import { hasWelcome } from '../bot/welcome';
import { widgetWordsFor } from '../nlu/languages/widget';
import { baseLanguage } from '../text/language';
import type { BotLook } from './wire';

/** The widget's script has the English words already. */
function builtInWords(locale: string): Words | undefined {
  return baseLanguage(locale) === 'en' ? undefined : widgetWordsFor(locale);
}

function translatorFor(bot: Bot, locale: string) {
  const translations = translationsFor(bot, locale);
  const text = (source: string | undefined) => source && translations?.get(sourceKey(source));
  const buttons = <Button extends { title: string; payload?: string; url?: string }>(given: Button[]) =>
    given.map((button) => {
      const title = text(button.title);
      if (!title) return button;
      return {
        ...button,
        title,
        payload: button.url ? button.payload : (button.payload ?? titlePayload(button.title, title)),
      };
    });
  return translations && { text, buttons };
}

/** What `widget.translations` says wins over the translation file. */
function widgetTextsIn(bot: Bot, locale: string): WidgetSettings['translations'][string] {
  const { name, language, widget, menu } = bot.settings;
  const tags = Object.keys(widget.translations);
  const written = widget.translations[nearestLocale([...tags, language], locale) ?? ''];
  const translate = translatorFor(bot, locale);
  const translated = translate && {
    title: translate.text(widget.title || name),
    subtitle: translate.text(widget.subtitle),
    greeting: translate.text(widget.greeting ?? menu.greeting),
    starters: translate.buttons(widget.starters ?? menu.ice_breakers),
  };
  const isOtherLanguage = baseLanguage(locale) !== baseLanguage(language);
  return {
    ...Object.fromEntries(Object.entries(translated ?? {}).filter(([, value]) => value)),
    ...written,
    words: { ...(isOtherLanguage && widgetWordsFor(locale)), ...written?.words },
  };
}

/** What anyone who may chat with a bot is told about it. */
export function lookOf(bot: Bot, mediaAddress?: MediaAddress): BotLook {
  const { name, language, widget, menu, limits } = bot.settings;
  const [, ...others] = localesOf(bot);
  const menus = others.flatMap((locale) => {
    const items = translatorFor(bot, locale)?.buttons(menu.items);
    return items?.length ? [[locale, items] as const] : [];
  });
  return {
    name,
    language,
    widget: {
      ...widget,
      ...(mediaAddress && { avatar: resolveMedia(widget.avatar, mediaAddress) }),
      words: { ...builtInWords(language), ...widget.words },
      translations: {
        ...widget.translations,
        ...Object.fromEntries(others.map((locale) => [locale, widgetTextsIn(bot, locale)])),
      },
    },
    menu,
    ...(menus.length > 0 && { menu_items: Object.fromEntries(menus) }),
    message_length: limitOf(limits, 'message_length'),
    welcome: hasWelcome(bot),
  };
}
