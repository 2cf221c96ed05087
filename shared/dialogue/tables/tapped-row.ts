import type { Bot } from '../../bot/bot';
import { findTableFile } from '../../bot/tables';
import { type BotTable, typedTable } from '../../bot/typed-tables';
import { actionAt, usesOf } from '../../bot/uses';
import { cachedBy } from '../../cache';
import { cellText } from '../../files/table';
import { isRecord, type JsonObject } from '../../json';
import { hashOf } from '../../random/hash';
import { say, wording } from '../forms/words';
import type { Frame } from '../frame';
import type { Click } from '../message';
import { rowReader } from './rows';

// A button names its row by a hash, so that the visitor never gets the columns that the card does not show.

const shortHash = (text: string): string => hashOf(text).toString(36) + hashOf(`${text} `).toString(36);

const IDENTIFIER = /(^|[\s_-])(id|sku|code|ref)$/i;

/** A row is known by its id, or else by a first cell that no other has, so that it outlasts a change of price or order. */
const keysOf = cachedBy(({ table: { columns, rows } }: BotTable): string[] => {
  const tellsApart = (name: string) => new Set(rows.map((row) => cellText(row[name]))).size === rows.length;
  const key = [...columns.filter((name) => IDENTIFIER.test(name)), ...columns.slice(0, 1)].find(tellsApart);
  return rows.map((row) => shortHash(key === undefined ? JSON.stringify(row) : cellText(row[key])));
});

const tagOf = (into: string, table: string): string => hashOf(`${into} ${table}`).toString(36);

/** The parameters by which a card's button says which row it stands for. */
export function rowParams(into: string, name: string, table: BotTable, at: number): JsonObject {
  return { _row: `${tagOf(into, name)}.${keysOf(table)[at]}` };
}

/** The variable that a click sets. It has no `row` if the table has lost it since. */
function tappedRow(bot: Bot, click: Click | undefined): { into: string; row?: JsonObject } | undefined {
  const params = click?.choice?.params ?? click?.params;
  if (!isRecord(params) || typeof params._row !== 'string') return undefined;
  const [tag, key = ''] = params._row.split('.');
  for (const use of usesOf(bot)) {
    const action = actionAt(use);
    const { into, table: name = '' } = action?.kind === 'carousel' ? action.options : {};
    const file = into && tagOf(into, name) === tag && findTableFile(bot, name);
    if (!file) continue;
    const table = typedTable(bot, file);
    const at = keysOf(table).indexOf(key);
    return { into, row: at < 0 ? undefined : rowReader(table)(at) };
  }
  return undefined;
}

/** Stores a tapped card's row. False means that it is gone, and that what follows would speak of another. */
export function tapRow(frame: Frame, click: Click | undefined): boolean {
  const tapped = tappedRow(frame.run.bot, click);
  if (tapped?.row) frame.setVariable(tapped.into, tapped.row);
  else if (tapped) say(frame, wording(frame, 'row_gone'));
  return !tapped || tapped.row !== undefined;
}
