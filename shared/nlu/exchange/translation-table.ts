import type { Bot } from '../../bot/bot';
import { channels } from '../../bot/platforms/table';
import { canonicalLocale, localeSchema } from '../../bot/schema/names';
import { localesOf } from '../../bot/translation/languages';
import { cellText, findColumn, type Table, writeCsv } from '../../files/table';
import { groupBy } from '../../group-by';
import { translationRows } from '../translations';
import { type Exported, emptyMaterial, type Material, Omissions } from './material';

const NAME = ['label', 'key', 'name', 'id'];
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function localeColumns(table: Table): { column: string; locale: string }[] {
  const nameColumn = findColumn(table, ...NAME);
  return table.columns.flatMap((column) => {
    const locale = localeSchema.safeParse(column).success ? canonicalLocale(column) : undefined;
    return locale && column !== nameColumn && languageNames.of(locale) ? [{ column, locale }] : [];
  });
}

export function isTranslationTable(table: Table): boolean {
  // Beside a name, a lone "id" is not Indonesian.
  const isRecords = findColumn(table, 'label', 'key') === undefined;
  const locales = localeColumns(table).filter(({ locale }) => !(isRecords && locale === 'id'));
  return findColumn(table, ...NAME) !== undefined && locales.length > 0;
}

/** Rows with the same label and channel are its variants. An empty cell changes nothing. */
export function readTranslations(table: Table): Material {
  const [nameColumn = '', channelColumn = ''] = [findColumn(table, ...NAME), findColumn(table, 'channel')];
  const locales = localeColumns(table);
  const left = new Omissions();
  const rows = table.rows.flatMap((row, at) => {
    const [name, written] = [
      cellText(row[nameColumn]).normalize('NFKC'),
      cellText(row[channelColumn]).toLowerCase(),
    ];
    const channel = channels.find((known) => known === written);
    if (name && (channel || !written)) return [{ name, channel, row }];
    left.add(
      name ? `Skipped, as the channel is none of ${channels.join(', ')}` : 'Skipped for having no label',
      `line ${table.lines[at]}`,
    );
    return [];
  });
  const labels = [...groupBy(rows, ({ name, channel }) => `${channel} ${name}`).values()].flatMap((same) =>
    locales
      .map(({ column, locale }) => ({
        name: same[0].name,
        channel: same[0].channel,
        locale,
        variants: same.map(({ row }) => cellText(row[column]).normalize('NFC')).filter(Boolean),
      }))
      .filter(({ variants }) => variants.length > 0),
  );
  const used = [nameColumn, channelColumn, ...locales.map(({ column }) => column)];
  for (const column of table.columns) if (!used.includes(column)) left.add('Columns not used', column);
  return { ...emptyMaterial(), labels, notes: [...table.warnings, ...left.notes()] };
}

export function exportTranslations(bot: Bot): Exported {
  const locales = localesOf(bot);
  const rows = translationRows(bot).flatMap(({ name, channel = '', cells }) =>
    Array.from({ length: Math.max(1, ...cells.map(({ length }) => length)) }, (_, variant) => ({
      label: name,
      channel,
      ...Object.fromEntries(locales.map((locale, column) => [locale, cells[column]?.[variant] ?? ''])),
    })),
  );
  return { text: writeCsv(['label', 'channel', ...locales], rows), notes: [] };
}
