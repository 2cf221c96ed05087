import { writePath } from '../../bot/conditions/rules';
import { isMediaPath } from '../../bot/media';
import type { BotTable } from '../../bot/typed-tables';
import { BARE_NUMBER } from '../../files/cells/typed-table';
import { cellText } from '../../files/table';
import { fold } from '../../text/fold';
import { capitalised } from '../../text/wording';
import { printedColumn } from '../names/column-values';

const among = (names: string) => new RegExp(`(^|[^a-z])(${names.replaceAll(' ', '|')})s?($|[^a-z])`);

/** What such a column is called, in the built-in languages. */
const headings = {
  title: among('title name product item dish titre nom titulo nombre nome titel titolo naam'),
  text: among(
    'description subtitle summary detail text descripcion beschreibung descrizione descricao omschrijving beschrijving',
  ),
  picture: among('picture image photo img thumbnail imagen imagem immagine foto bild afbeelding'),
  price: among('price prix precio preis prezzo preco prijs'),
  link: among('link url website page lien enlace'),
  button: among('button bouton boton botao pulsante knop'),
  id: among('id sku code ref'),
};

const PICTURE = /\.(jpe?g|png|gif|webp|avif|svg)([?#]|$)/i;
const ADDRESS = /^https?:\/\//i;
const CURRENCIES = { '€': 'EUR', '£': 'GBP' };
const SAMPLE = 50;

function cellsOf({ table }: BotTable, column: string): string[] {
  return table.rows.slice(0, SAMPLE).flatMap((row) => cellText(row[column]).trim() || []);
}

export function isPictureColumn(column: string, cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  const arePictures = filled.length > 0 && filled.every((cell) => PICTURE.test(cell));
  const areAddresses = filled.every((cell) => PICTURE.test(cell) || ADDRESS.test(cell) || isMediaPath(cell));
  return arePictures || (areAddresses && headings.picture.test(fold(column)));
}

/** A bare 12.5 becomes money if the heading names a currency. Otherwise the heading says what the number is. */
function priceIn(table: BotTable, column: string): string {
  const cells = cellsOf(table, column);
  const path = writePath(['row', column]);
  if (table.column(column).unread.length > 0 || !cells.every((cell) => BARE_NUMBER.test(cell)))
    return `{{ ${path} }}`;
  const currency =
    Object.entries(CURRENCIES).find(([sign]) => column.includes(sign))?.[1] ??
    Intl.supportedValuesOf('currency').find((code) => column.split(/[^A-Za-z]+/).includes(code));
  if (currency) return `{{ ${path} | money("${currency}") }}`;
  const label = capitalised(column.replace(/[_{}\s]+/g, ' ').trim());
  return `${label}: {{ ${path}${cells.some((cell) => cell.includes('.')) ? ' | number(2)' : ''} }}`;
}

/** The card that shows a row of a table, going by what its columns are called and what they hold. */
export function guessCard(table: BotTable): Record<string, unknown> {
  const free = new Set(table.table.columns);
  function take(...tests: ((column: string) => boolean)[]): string | undefined {
    const column = tests.flatMap((test) => [...free].filter(test))[0];
    free.delete(column ?? '');
    return column;
  }
  const called = (role: keyof typeof headings) => (column: string) => headings[role].test(fold(column));
  const holds = (test: (cell: string) => boolean) => (column: string) => {
    const cells = cellsOf(table, column);
    return cells.length > 0 && cells.every(test);
  };
  const isWords = (column: string) => table.column(column).kind === 'text' && !called('id')(column);

  const picture = take((column) => isPictureColumn(column, cellsOf(table, column)));
  const link = take(
    holds((cell) => ADDRESS.test(cell)),
    called('link'),
  );
  const [price, button, described] = [take(called('price')), take(called('button')), take(called('text'))];
  const title =
    take(
      (column) => called('title')(column) && isWords(column),
      isWords,
      () => !described,
    ) ?? described;
  // Any other column may be private, so only whole sentences are taken for a description.
  const text =
    title === described ? undefined : (described ?? take(holds((cell) => cell.split(' ').length > 3)));

  const shown = (column: string | undefined) => column && `{{ ${printedColumn(table, ['row'], column)} }}`;
  const subtitle = [shown(text), price && priceIn(table, price)].filter(Boolean).join('\n');
  const buttons = (button || link) && [{ title: shown(button) ?? 'Open', ...(link && { url: shown(link) }) }];
  const card = { title: shown(title) ?? '', subtitle, image: shown(picture), buttons };
  return Object.fromEntries(Object.entries(card).filter(([key, value]) => value || key === 'title'));
}
