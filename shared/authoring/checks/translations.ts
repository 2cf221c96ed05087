import type { Bot } from '../../bot/bot';
import type { Path, Problem } from '../../bot/problem';
import { languageName, sameLocale } from '../../bot/translation/languages';
import { MOST_CELLS, shownTables } from '../../bot/translation/table-cells';
import { lostCode } from '../../bot/translation/variables';
import { clip } from '../../channels/split-text';
import { counted } from '../../text/wording';
import { writtenRows } from '../translation/rows';
import { problemAt } from './finding';

/** Tables whose cards show more texts than the grid takes. */
export function checkLongTables(bot: Bot): Problem[] {
  if ([...bot.yaml.translations.keys()].every((name) => sameLocale(name, bot.settings.language))) return [];
  return shownTables(bot).flatMap(({ name, place, isCut }) => {
    const message = `Only the first ${MOST_CELLS} texts of the table "${name}" can be translated, and the rest are shown in ${languageName(bot.settings.language)}. Give it a column for each language instead.`;
    return isCut ? problemAt(bot, place, 'warning', 'untranslated_table', message) : [];
  });
}

/** Texts that visitors would get in another language than theirs. */
export function checkTranslations(bot: Bot): Problem[] {
  return [...bot.yaml.translations.values()].flatMap(({ name, file, data }) => {
    if (!data || sameLocale(name, bot.settings.language)) return [];
    const [language, own] = [languageName(name), languageName(bot.settings.language)];
    const warn = (path: Path, code: string, message: string) =>
      problemAt(bot, { file, path }, 'warning', code, message);
    const rows = writtenRows(bot, name);
    const missing = rows.filter(({ status }) => status === 'missing').length;
    const problems = rows.flatMap(({ status, source, text, home }) => {
      if (home.kind !== 'file' || !home.entry) return [];
      const path = ['texts', data.texts.indexOf(home.entry)];
      const subject = `“${clip(source, 60)}”`;
      if (status === 'stale')
        return warn(
          path,
          'stale_translation',
          `${subject} has changed since it was put into ${language}, so it is sent in ${own}.`,
        );
      const [lost] = status === 'faulty' ? lostCode(source, text) : [];
      return lost
        ? warn(
            path,
            'lost_variable',
            `The ${language} for ${subject} lacks ${lost}, so it is sent in ${own}.`,
          )
        : [];
    });
    const message = `${language} lacks ${counted(missing, 'translation')}. Visitors get ${own} there.`;
    return missing > 0 ? [warn([], 'missing_translation', message), ...problems] : problems;
  });
}
