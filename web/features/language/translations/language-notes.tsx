import { languageName } from '@repartee/shared/bot/translation/languages';
import { indexIn } from '@repartee/shared/bot/translation/lookup';
import { MOST_CELLS, shownTables } from '@repartee/shared/bot/translation/table-cells';
import { intentNames, nluFileOf } from '@repartee/shared/nlu/catalog';
import { languageCodeOf } from '@repartee/shared/nlu/languages/codes';
import { baseLanguage } from '@repartee/shared/text/language';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useBot } from '../../../kit/bot/store';
import { hrefOf } from '../selection';

/** Who gets this language, and what a translation does not reach. */
export function LanguageNotes({ locale }: { locale: string }): ReactNode {
  const bot = useBot();
  const [name, own] = [languageName(locale), languageName(bot.settings.language)];
  const intents = intentNames(bot);
  const examples = nluFileOf(bot, locale).data.intents;
  const taught = intents.filter((intent) => examples[intent]?.length).length;
  const suffix = `_${baseLanguage(locale)}`;
  const indexes = [...bot.yaml.index.keys()].filter((index) => !/_[a-z]{2}$/.test(index));
  const untranslated = indexes.filter((index) => indexIn(bot, index, locale) === index);
  const gaps = [
    taught < intents.length && `${intents.length - taught} of ${intents.length} intents`,
    untranslated.length > 0 && 'the documents',
    ...shownTables(bot).map(({ name, isCut }) => isCut && `“${name}” after its first ${MOST_CELLS} texts`),
  ].filter(Boolean);
  return (
    <details className="shrink-0 border-b px-3.5 py-2 text-muted text-sm">
      <summary className="cursor-pointer">
        Visitors get {name} when their page, browser or Telegram is in {name}.{' '}
        {gaps.length > 0 && (
          <span className="text-warn">
            Not yet in {name}: {gaps.join(' and ')}.
          </span>
        )}
      </summary>
      <ul className="mt-2 ml-4 flex list-disc flex-col gap-1">
        <li>
          To try it, pick “{locale}” above the simulator. WhatsApp and Messenger do not tell a visitor's
          language, so there the bot speaks {own}, as do the menus of all messaging apps. To let visitors
          choose, give a button the step “Switch language”.
        </li>
        <li>
          A text that is missing, stale or faulty is sent in {own}. The cells that cards show from a table are
          listed too, up to {MOST_CELLS} for each table.
        </li>
        <li>
          Buttons, options and keywords can be typed in {name}, and store the same values in every language.
          Forms read{' '}
          {languageCodeOf(locale)
            ? `dates, numbers, yes and no in ${name}`
            : 'buttons, digits and your own words'}
          .
        </li>
        {intents.length > 0 && (
          <li>
            Intents are taught, not translated: {taught} of {intents.length} have{' '}
            <Link href={hrefOf('intents', { locale })} className="text-accent-ink underline">
              {name} examples
            </Link>
            . Until one has, the {own} examples serve; from then on, only {name} ones do.
          </li>
        )}
        {indexes.length > 0 && (
          <li>
            FAQ pairs and documents answer in the language that they are written in. Under Knowledge, an index
            named {untranslated[0] ?? indexes[0]}
            {suffix} takes the place of {untranslated[0] ?? indexes[0]} for visitors in {name}.
          </li>
        )}
        <li>
          Enter goes to the next text, and Shift+Enter makes a new line. You can paste a column from a
          spreadsheet.
        </li>
      </ul>
    </details>
  );
}
