import type { OptionsOf } from '../../bot/actions/table';
import type { Bot } from '../../bot/bot';
import type { Card } from '../../bot/reply';
import { asList } from '../../bot/schema/fields';
import { findTableFile } from '../../bot/tables';
import { type BotTable, readableTable } from '../../bot/typed-tables';
import { withBudget } from '../../templates/budget';
import { LONE_CELLS } from '../../templates/cell-values';
import { environmentOf, expressionIn, renderText } from '../../templates/text';
import { Condition } from './condition';
import { cellsOfRows } from './known-cells';
import { columnSpelling, rowReader } from './rows';
import { sortRows } from './sort';

type Options = OptionsOf<'carousel'>;

function orElse<Value>(make: () => Value, fallback: Value): Value {
  try {
    return make();
  } catch {
    // The author is in the middle of typing, and the bot's problems say what is wrong.
    return fallback;
  }
}

/** A condition that reads a variable can only be settled in a chat, so it keeps every row here. */
function rowsKept(bot: Bot, table: BotTable, { where, sort = [], limit }: Options): number[] {
  const expression =
    typeof where === 'string' &&
    where.trim() &&
    !/\b(vars|params|text|entities|user)\b/.test(where) &&
    expressionIn(where);
  const test = expression && new Condition(table, environmentOf({}, { cells: LONE_CELLS })).test(expression);
  const found = [...table.table.rows.keys()].filter((at) => !test || withBudget(() => test(at)));
  return sortRows(
    table,
    found,
    asList(sort),
    bot.settings.language,
    typeof limit === 'number' ? limit : found.length,
  );
}

/** The first few cards of a carousel as far as they are known outside a chat, and how many there are. */
export function previewCards(bot: Bot, options: Options, most = 3): { cards: Card[]; total: number } {
  const file = findTableFile(bot, options.table ?? '');
  const table = file === undefined ? undefined : readableTable(bot, file);
  if (!table) {
    const cards = options.cards.map(({ title, subtitle, image }) => ({
      title,
      subtitle,
      image,
      buttons: [],
    }));
    return { cards: cards.slice(0, most), total: cards.length };
  }
  const kept = orElse(() => rowsKept(bot, table, options), [...table.table.rows.keys()]);
  const { language: locale, vars } = bot.settings;
  const cards = kept
    .slice(0, most)
    .map(rowReader(table))
    .flatMap((row) => {
      const format = { locale, respell: columnSpelling(bot), cells: cellsOfRows(bot, { row }) };
      const text = (template = '') => orElse(() => renderText(template, { row, vars }, format), template);
      return options.cards.map(({ title, subtitle, image }) => ({
        title: text(title),
        subtitle: text(subtitle),
        image: text(image),
        buttons: [],
      }));
    });
  return { cards: cards.slice(0, most), total: kept.length * options.cards.length };
}
