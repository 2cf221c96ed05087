import { z } from 'zod';
import { parseFile } from '../../bot/read/parse-file';
import {
  type Assertion,
  assertionSchema,
  keyOf,
  kindOf,
  readAssertions,
  readKey,
  type SpelledAssertion,
} from '../../bot/schema/assertions';
import { asList } from '../../bot/schema/fields';
import { cellText, findColumn } from '../../files/table';
import type { Json, JsonObject } from '../../json';
import { oneLine } from '../../text/wording';
import { EXPECTED_NAMES } from './expected';

/** A check for one row, under the label that its rate is counted by; or why the row's own cannot be read. */
export interface RowCheck {
  label: string;
  assertion?: Assertion;
  fault?: string;
  /** It comes from a column, where an empty cell means that the row has no such check. */
  isColumn?: boolean;
}

const OWN_CHECKS = "the row's own checks";
const LABEL_LENGTH = 48;
const ownSchema = z.union([z.array(assertionSchema), assertionSchema]);

export const snakeCase = (column: string): string => column.toLowerCase().replace(/[\s-]+/g, '_');

/** Reads a `checks` cell, which is JSON or YAML. Plain words there are somebody's note, and no checks. */
export function readOwnChecks(cell: Json | undefined): { checks: SpelledAssertion[]; fault?: string } {
  const text = cellText(cell).trim();
  if (!/^([[{]|(- *)?\w+:(\s|$))/.test(text)) return { checks: [] };
  const { data, problems } = parseFile('checks', text, ownSchema);
  if (data && problems.length === 0) return { checks: asList(data) };
  return { checks: [], fault: `The row's checks cannot be read. ${problems[0]?.message ?? ''}`.trim() };
}

function labelOf({ name, kind, negated, value }: Assertion): string {
  const label = name ?? oneLine(`${keyOf(kind, negated)} ${value === true ? '' : cellText(value as Json)}`);
  return label.length > LABEL_LENGTH ? `${label.slice(0, LABEL_LENGTH - 1)}…` : label;
}

/**
 * A row gets the common checks, those of columns named after a kind, such as `contains`, and its own list.
 * With none of these, its answer must contain `expected`. A column that fills a variable is never a check.
 */
export function checksFor(
  spelled: readonly SpelledAssertion[],
  columns: string[],
  variables: ReadonlySet<string>,
): (row: JsonObject) => RowCheck[] {
  const common = spelled
    .flatMap(readAssertions)
    .map((assertion) => ({ label: labelOf(assertion), assertion }));
  const named = columns.flatMap((column) => {
    const key = variables.has(snakeCase(column)) ? undefined : readKey(snakeCase(column));
    return key && !kindOf(key.kind).notAsColumn ? { ...key, column } : [];
  });
  const expected = findColumn({ columns }, ...EXPECTED_NAMES);
  const listed = variables.has('checks') ? undefined : findColumn({ columns }, 'checks');
  return (row) => {
    const { checks, fault } = readOwnChecks(listed && row[listed]);
    const own = checks.flatMap(readAssertions);
    const hasNone = common.length + named.length + own.length === 0 && fault === undefined;
    const byColumn =
      hasNone && expected ? [{ kind: 'contains' as const, negated: false, column: expected }] : named;
    return [
      ...common,
      // A cell is data, so it goes in as a value and is never read as a template.
      ...byColumn.map(({ column, ...key }) => {
        const value = kindOf(key.kind).isCode
          ? cellText(row[column])
          : `{{ row[${JSON.stringify(column)}] }}`;
        return { label: column, assertion: { ...key, value }, isColumn: true };
      }),
      ...own.map((assertion) => ({ label: assertion.name ?? OWN_CHECKS, assertion })),
      ...(fault === undefined ? [] : [{ label: OWN_CHECKS, fault }]),
    ];
  };
}
