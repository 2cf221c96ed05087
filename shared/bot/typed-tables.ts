import { BoundedMap, cachedBy } from '../cache';
import { type ChosenKinds, TypedTable } from '../files/cells/typed-table';
import { readTable, type Table } from '../files/table';
import type { Bot } from './bot';
import { chosenKinds } from './tables';

export class BotTable extends TypedTable {
  constructor(
    readonly file: string,
    override readonly table: Table,
    readonly chosen: ChosenKinds,
  ) {
    super(table, chosen);
  }
}

const KEPT_TABLES = 16;
/** Every edit makes a new bot, which takes over the tables that the edit left alone. */
const latest = new BoundedMap<string, { text: string; kinds: string; table: BotTable }>(KEPT_TABLES);
const tablesOf = cachedBy((_: Bot) => new Map<string, BotTable>());

function read(bot: Bot, file: string): BotTable {
  const [text, chosen] = [bot.files.get(file) ?? '', chosenKinds(bot, file)];
  const [kinds, known] = [JSON.stringify(chosen), latest.get(file)];
  if (known?.text === text && known.kinds === kinds) return known.table;
  const table = new BotTable(file, known?.text === text ? known.table.table : readTable(text, file), chosen);
  latest.set(file, { text, kinds, table });
  return table;
}

/** A file of `datasets/`, which is read and typed once for each version of it. */
export function typedTable(bot: Bot, file: string): BotTable {
  const table = tablesOf(bot).get(file) ?? read(bot, file);
  tablesOf(bot).set(file, table);
  return table;
}

/** Undefined for a table that cannot be read, which `check` reports. */
export function readableTable(bot: Bot, file: string): BotTable | undefined {
  try {
    return typedTable(bot, file);
  } catch {
    return undefined;
  }
}
