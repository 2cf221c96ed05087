import { type Bot, findYamlFile } from '../../bot/bot';
import { pathsIn, type ValuePath } from '../../bot/conditions/rules';
import { startsWith, valueAt, within } from '../../bot/path';
import type { Place, Problem } from '../../bot/problem';
import { asList } from '../../bot/schema/fields';
import { didYouMean } from '../../bot/suggest';
import { findTableFile } from '../../bot/tables';
import { readableTable } from '../../bot/typed-tables';
import { actionAt, isTemplated, type Use, usesOf } from '../../bot/uses';
import { withoutVars } from '../../bot/variable-name';
import { findColumn } from '../../files/table';
import { isRecord } from '../../json';
import { settersOf } from '../names/variables';
import { codeOf } from '../template-code';
import { problemAt } from './finding';

const isWithin = (place: Place, outer: Place): boolean =>
  place.file === outer.file && startsWith(place.path, outer.path);

/** The columns that the bot's texts read from the row at a path, each with its place. */
function columnsRead(bot: Bot, row: ValuePath, inside?: Place): [string, Place][] {
  return codeOf(bot)
    .filter(({ place }) => !inside || isWithin(place, inside))
    .flatMap(({ place, tags }) =>
      tags.flatMap(pathsIn).flatMap((path): [string, Place][] => {
        const column = startsWith([...path], [...row]) && path[row.length];
        return typeof column === 'string' ? [[column, place]] : [];
      }),
    );
}

/** Where a row goes on to, if nothing else writes that variable. */
function readLater(bot: Bot, into: string | undefined, isList: boolean): [string, Place][] {
  const name = into && withoutVars(into);
  if (!name || settersOf(bot).filter((setter) => setter.name === name).length > 1) return [];
  if (!isList) return columnsRead(bot, ['vars', name]);
  const loops = usesOf(bot).flatMap(({ shape, value, path, place }) => {
    const holder = { file: place.file, path: path.slice(0, -1) };
    const isLoop =
      shape.widget === 'expression' && value === `vars.${name}` && /^(each|in)$/.test(String(path.at(-1)));
    return isLoop ? [holder] : [];
  });
  return [
    ...columnsRead(bot, ['vars', name, 0]),
    ...loops.flatMap((loop) => {
      const item = valueAt(findYamlFile(bot, loop.file)?.raw, [...loop.path, 'as']) ?? 'item';
      return columnsRead(bot, [String(item)], loop);
    }),
  ];
}

function problemsOf(bot: Bot, use: Use): Problem[] {
  const action = actionAt(use);
  if (action?.kind !== 'lookup' && action?.kind !== 'carousel') return [];
  const { table: name = '', where, sort = [], into } = action.options;
  const file = findTableFile(bot, name);
  const table = file === undefined ? undefined : readableTable(bot, file)?.table;
  if (!table) return [];
  const own = within(use.place, action.kind);
  const named = (key: string, columns: string[]) =>
    columns.flatMap((column): [string, Place][] =>
      column && !isTemplated(column) ? [[column, within(own, key)]] : [],
    );
  const read = [
    ...columnsRead(bot, ['row'], within(own, 'where')),
    ...columnsRead(bot, ['row'], within(own, 'cards')),
    ...named('where', isRecord(where) ? Object.keys(where) : []),
    ...named(
      'sort',
      asList(sort).map((key) => key.trim().replace(/^-/, '')),
    ),
    ...readLater(bot, into, action.kind === 'lookup' && !action.options.first),
  ];
  return read.flatMap(([column, place]) => {
    if (findColumn(table, column) !== undefined) return [];
    const help = didYouMean(column, table.columns) || ` It has: ${table.columns.join(', ')}.`;
    return problemAt(
      bot,
      place,
      'warning',
      'unknown_column',
      `The table ${name} has no column "${column}".${help}`,
    );
  });
}

/** A column that a table lacks prints as nothing, and keeps no row. */
export function checkColumns(bot: Bot): Problem[] {
  const problems = usesOf(bot).flatMap((use) => problemsOf(bot, use));
  return [
    ...new Map(
      problems.map((problem) => [`${problem.file} ${problem.path} ${problem.message}`, problem]),
    ).values(),
  ];
}
