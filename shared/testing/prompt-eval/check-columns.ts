import { type Assertion, kindOf } from '../../bot/schema/assertions';
import type { JsonObject } from '../../json';
import { TemplateError } from '../../templates/error';
import type { Variable } from '../../templates/inputs';
import { compileTemplate } from '../../templates/template';
import { listed } from '../../text/wording';
import { expectedColumn } from './expected';
import { snakeCase } from './row-checks';

const ANSWER_FACTS = ['tools', 'cites', 'status', 'ms', 'cost'];
const EXPRESSION_FACTS = [...ANSWER_FACTS, 'output', 'json'];

/** A row's values under the names by which checks read them. */
export function rowScope(row: JsonObject): JsonObject {
  const expected = expectedColumn(Object.keys(row));
  return {
    ...(expected !== undefined && { expected: row[expected] ?? null }),
    ...Object.fromEntries(Object.entries(row).map(([name, value]) => [snakeCase(name), value])),
    ...row,
    row,
  };
}

/** How a check's text reads a column. */
export function spellColumn(column: string, columns: string[]): string {
  const name = column === expectedColumn(columns) ? 'expected' : snakeCase(column);
  return /^[a-z_]\w*$/.test(name) ? `{{ ${name} }}` : `{{ row[${JSON.stringify(column)}] }}`;
}

/** A faulty template reads nothing, and says what is wrong with it when it is checked. */
function variablesOf({ kind, value }: Assertion): Variable[] {
  if (typeof value !== 'string' || (kindOf(kind).isCode && kind !== 'expression')) return [];
  try {
    return compileTemplate(kind === 'expression' ? `{{ ${value} }}` : value, { syntax: 'jinja' }).variables;
  } catch (error) {
    if (error instanceof TemplateError) return [];
    throw error;
  }
}

/** Says which column a check reads that the data set lacks. One that it has a default for may be absent. */
export function missingColumnOf(check: Assertion, columns: string[]): string | undefined {
  const scope = rowScope(Object.fromEntries(columns.map((column) => [column, ''])));
  const facts = check.kind === 'expression' ? EXPRESSION_FACTS : ANSWER_FACTS;
  const [missing] = variablesOf(check).flatMap(({ name, optional, fields }) => {
    if (name === 'row') return fields.filter((field) => !columns.includes(field));
    return optional || facts.includes(name) || Object.hasOwn(scope, name) ? [] : name;
  });
  if (missing === undefined) return undefined;
  const offered = listed(columns.map((column) => spellColumn(column, columns)));
  return `The data set has no column "${missing}". Checks can read ${offered}.`;
}
