import type { Bot } from '../../bot/bot';
import type { Problem } from '../../bot/problem';
import { didYouMean } from '../../bot/suggest';
import { chosenKinds, findTableFile, kindsFile, tableFiles } from '../../bot/tables';
import { type BotTable, typedTable } from '../../bot/typed-tables';
import { isTemplated, usesOf } from '../../bot/uses';
import { ReparteeError } from '../../errors';
import { doubtIn, unreadIn } from '../../files/cells/faults';
import { columnKinds } from '../../files/cells/kinds';
import { cellText, findColumn } from '../../files/table';
import { problemAt } from './finding';

/** A table that is only matched, or put to a prompt, is expected to be untidy. */
function comparedTables(bot: Bot): Set<string> {
  const all = [...tableFiles(bot).values()];
  const lookedUp = usesOf(bot).flatMap(({ shape, action, value }) => {
    if ((action !== 'lookup' && action !== 'carousel') || shape.refers !== 'table') return [];
    return isTemplated(String(value)) ? all : (findTableFile(bot, String(value)) ?? []);
  });
  return new Set([...lookedUp, ...all.filter((file) => Object.keys(chosenKinds(bot, file)).length > 0)]);
}

function cellProblems(bot: Bot, typed: BotTable): Problem[] {
  const { file, table } = typed;
  const where = `in the table's editor, or in ${kindsFile(bot, file)}`;
  // The rows of a JSON list have no lines of their own.
  const at = (row = 0) =>
    ({ severity: 'warning', file, line: /\.json$/i.test(file) ? 1 : (table.lines[row] ?? 1) }) as const;
  return table.columns.flatMap((name): Problem[] => {
    const column = typed.column(name);
    const [doubt, unread] = [doubtIn(typed, column), unreadIn(typed, column)];
    if (doubt) {
      const meanwhile = `Until then it is read as ${column.kind === 'text' ? 'text' : `in ${columnKinds[column.kind].example}`}.`;
      const message = `${doubt} Choose ${column.doubt?.kinds.join(' or ')} ${where}. ${meanwhile}`;
      return [{ ...at(column.doubt?.row), code: 'ambiguous_column', message }];
    }
    if (!unread) return [];
    const message = `${unread} Such rows are sorted last, and skipped by < and >. Correct or empty the cells, or choose another kind ${where}.`;
    return [{ ...at(column.unread[0]), code: 'unreadable_cell', message }];
  });
}

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|totale|totaal):?$/i;

/** A sum under the table would come first in a sort from high to low. */
function totalRow({ file, table: { columns, rows, lines } }: BotTable): Problem[] {
  const cells = columns.map((column) => cellText(rows.at(-1)?.[column]));
  if (!TOTAL.test(cells.find(Boolean) ?? '')) return [];
  const message = 'The last row looks like a total, and is looked up like any other row. Delete it.';
  return [{ severity: 'warning', code: 'total_row', file, line: lines.at(-1) ?? 1, message }];
}

function unknownColumns(bot: Bot, { file, table, chosen }: BotTable): Problem[] {
  return Object.keys(chosen).flatMap((name) => {
    if (findColumn(table, name) !== undefined) return [];
    const message = `${file} has no column "${name}".${didYouMean(name, table.columns)}`;
    return problemAt(bot, { file: kindsFile(bot, file), path: [name] }, 'warning', 'unknown_column', message);
  });
}

function problemsOf(bot: Bot, file: string): Problem[] {
  try {
    const table = typedTable(bot, file);
    return [...cellProblems(bot, table), ...totalRow(table), ...unknownColumns(bot, table)];
  } catch (error) {
    if (!(error instanceof ReparteeError)) throw error;
    const line = Number(/, line (\d+)/.exec(error.message)?.[1] ?? 1);
    return [{ severity: 'warning', code: error.code, file, line, message: error.message }];
  }
}

export function checkTables(bot: Bot): Problem[] {
  const strays = [...bot.yaml.columns.values()].flatMap(({ name, file }) => {
    const message = `There is no table "${name}" for these kinds.${didYouMean(name, tableFiles(bot).keys())}`;
    return tableFiles(bot).has(name)
      ? []
      : problemAt(bot, { file, path: [] }, 'warning', 'unknown_table', message);
  });
  return [...strays, ...[...comparedTables(bot)].flatMap((file) => problemsOf(bot, file))];
}
