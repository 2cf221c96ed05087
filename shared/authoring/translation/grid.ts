import type { Bot } from '../../bot/bot';
import { valueAt } from '../../bot/path';
import { channelNames } from '../../bot/platforms/table';
import { defaultWords, type Words } from '../../bot/schema/widget-words';
import { localesOf } from '../../bot/translation/languages';
import { groupBy } from '../../group-by';
import { languageCodeOf } from '../../nlu/languages/codes';
import { suggestionWordsFor } from '../../nlu/languages/intents';
import { formMessages, type MessageName } from '../../nlu/languages/messages';
import { stockTexts, stockTranslation } from '../../nlu/languages/stock';
import { widgetWordsFor } from '../../nlu/languages/widget';
import { translationRows } from '../../nlu/translations';
import { builtInAnswers } from '../../retrieval/answer/not-found';
import { baseLanguage } from '../../text/language';
import { entriesBySource, idOf, type TextRow, widgetPath, withStatus, writtenRows } from './rows';

/** Parts a label's variants where they share one cell, as in a spreadsheet. */
export const VARIANT_MARK = ' || ';

export const builtInGroups = {
  widget: 'Built in: the widget',
  forms: 'Built in: forms',
  other: 'Built in: other replies',
};

type IsWanted = Parameters<typeof translationRows>[1];

function labelRows(bot: Bot, locale: string, isWanted: IsWanted): TextRow[] {
  const column = localesOf(bot).indexOf(locale);
  return translationRows(bot, isWanted).map(({ name, channel, cells }) => {
    const [sources = [], texts = []] = [cells[0], cells[column]];
    const row = {
      ref: ['label', name, channel].filter(Boolean).join(':'),
      group: 'Labels',
      role: channel ? `${name} on ${channelNames[channel]}` : name,
      home: { kind: 'label' as const, name, channel },
    };
    // Variants are not translated one for one, so only the first ones are compared.
    const judged = withStatus(
      { ...row, source: sources[0] ?? '', text: texts[0] ?? '' },
      channel !== undefined,
    );
    return { ...judged, source: sources.join(VARIANT_MARK), text: texts.join(VARIANT_MARK) };
  });
}

/** A form's own words are replaced by the labels named after them. */
function formRows(bot: Bot, locale: string, labels: TextRow[]): TextRow[] {
  const code = languageCodeOf(locale);
  const own = formMessages[languageCodeOf(bot.settings.language) ?? 'en'].texts;
  return (Object.keys(own) as MessageName[]).flatMap((message) => {
    const name = `form_${message}`;
    const label = labels.find(({ ref }) => ref === `label:${name}`);
    if (label?.source) return [];
    return withStatus({
      ref: `label:${name}`,
      group: builtInGroups.forms,
      role: 'Form',
      source: own[message],
      text: label?.text ?? '',
      standIn: code && formMessages[code].texts[message],
      home: { kind: 'label', name },
    });
  });
}

function widgetRows(bot: Bot, locale: string): TextRow[] {
  const { language, widget } = bot.settings;
  const own = { ...defaultWords, ...widgetWordsFor(language), ...widget.words };
  return (Object.keys(defaultWords) as (keyof Words)[]).map((key) => {
    const path = widgetPath(bot, locale, 'words', key);
    return withStatus({
      ref: `widget:${key}`,
      group: builtInGroups.widget,
      role: 'Widget',
      source: own[key],
      text: String(valueAt(bot.settings, path) ?? ''),
      standIn: widgetWordsFor(locale)?.[key],
      home: { kind: 'settings', path },
    });
  });
}

function otherRows(bot: Bot, locale: string): TextRow[] {
  const { name, widget } = bot.settings;
  const entries = entriesBySource(bot, locale);
  const isEnglish = baseLanguage(locale) === 'en';
  const suggestions = (['one', 'several', 'none', 'rephrase'] as const).map(
    (key) => (one: string) => suggestionWordsFor(one)[key],
  );
  const stock = stockTexts.map((text) => (one: string) => stockTranslation(text, one) ?? text);
  const rowOf = (
    source: string,
    standIn: string | undefined,
    group = builtInGroups.other,
    role = 'Reply',
  ) => {
    const entry = entries.get(source);
    return withStatus({
      ref: '',
      group,
      role,
      source,
      text: entry?.text ?? '',
      standIn,
      home: { kind: 'file', entry },
    });
  };
  return [
    ...(widget.title ? [] : [rowOf(name, name, builtInGroups.widget, 'Title')]),
    ...[...stock, ...suggestions, ...builtInAnswers].map((textIn) => {
      const [source, given] = [textIn('en'), textIn(locale)];
      return rowOf(source, isEnglish || languageCodeOf(locale) || given !== source ? given : undefined);
    }),
  ];
}

/** Every text that a visitor can meet, by group: the author's, then those that come with Repartee. */
export function gridRows(bot: Bot, locale: string, isWanted?: IsWanted): TextRow[] {
  const labels = labelRows(bot, locale, isWanted);
  const forms = formRows(bot, locale, labels);
  const all = [
    ...writtenRows(bot, locale),
    ...labels.filter(({ ref }) => !forms.some((row) => row.ref === ref)),
    ...otherRows(bot, locale),
    ...widgetRows(bot, locale),
    ...forms,
  ];
  const distinct = [...groupBy(all, idOf).values()].map(([first]) => first);
  return [...groupBy(distinct, ({ group }) => group).values()].flat();
}
