import { ReparteeError } from '../../../errors';
import { cellText, readTable } from '../../../files/table';
import type { JsonObject } from '../../../json';
import { parseData } from '../../source';
import { type Fields, fieldsOf, itemsOf, textOf } from '../../untyped';
import { gapCheck } from '../checks';
import { loseKeys } from '../header';
import type { PromptSource, Tests, TextFile } from '../prompt-format';
import { checksOf } from './assertions';
import { filesNamed, loaded, loadedList } from './files';

const MOST_ROWS = 10_000;
const SHORT_NAMES: Fields = { fn: 'javascript', eval: 'javascript', grade: 'llm-rubric' };
/** What may stand before the colon in an `__expected` cell. Anything else is the answer itself. */
const TYPED_CELL =
  /^((?:not-)?(?:equals|i?contains(?:-\w+)?|starts-with|regex|is-[a-z-]+|similar|latency|cost|javascript|fn|eval|python|ruby|grade|llm-rubric|g-eval|factuality|model-graded-\w+|answer-relevance|context-\w+|levenshtein|rouge-n|bleu|perplexity(?:-score)?|classifier|moderation|webhook))(?:\(([\d.]+)\))?(?::(.*))?$/s;

function assertionIn(cell: string): Fields {
  if (cell.startsWith('file://')) return { type: /\.py\b/.test(cell) ? 'python' : 'javascript', value: cell };
  const [, type, threshold = type === 'similar' ? '0.8' : undefined, value] = TYPED_CELL.exec(cell) ?? [];
  if (!type) return { type: 'equals', value: cell };
  return { type: SHORT_NAMES[type] ?? type, value: value?.trim(), threshold: threshold && Number(threshold) };
}

function testInRow(row: JsonObject): Fields {
  const cells = Object.entries(row).map(([column, cell]) => [column, cellText(cell)] as const);
  const isExpected = (column: string) => /^__expected/i.test(column);
  const special = cells.filter(([column, cell]) => column.startsWith('__') && !isExpected(column) && cell);
  const { metric, ...own } = Object.fromEntries(special.map(([column, cell]) => [column.slice(2), cell]));
  return {
    ...own,
    vars: Object.fromEntries(cells.filter(([column]) => !column.startsWith('__'))),
    assert: cells
      .filter(([column, cell]) => isExpected(column) && cell.trim())
      .map(([, cell]) => ({ ...assertionIn(cell.trim()), metric })),
  };
}

function testsInFile({ path, text }: TextFile, { lose }: PromptSource): unknown[] {
  if (/\.(json|ya?ml)$/i.test(path)) {
    const data = parseData(path, text);
    return itemsOf(fieldsOf(data).tests ?? data);
  }
  const { rows, warnings } = readTable(text, path);
  if (rows.length === 0) lose(`${path} has no rows.`);
  for (const warning of warnings) lose(`${path}: ${warning}`);
  return /\.jsonl$/i.test(path) ? rows : rows.map(testInRow);
}

function testsIn(given: unknown, source: PromptSource): Fields[] {
  return itemsOf(given)
    .flatMap((item) => {
      const reference = textOf(item) || textOf(fieldsOf(item).path);
      return reference ? filesNamed(reference, source).flatMap((file) => testsInFile(file, source)) : [item];
    })
    .map(fieldsOf);
}

function varsOf({ vars }: Fields, source: PromptSource): Fields {
  const parts = itemsOf(vars).map((part) =>
    typeof part === 'string' ? loaded(part.replace(/^(file:\/\/)?/, 'file://'), source) : part,
  );
  const entries = parts.flatMap((part) => Object.entries(fieldsOf(part)));
  const load = (value: unknown) => loaded(value, source) ?? '';
  return Object.fromEntries(
    entries.map(([name, value]) => [name, Array.isArray(value) ? value.map(load) : load(value)]),
  );
}

/** A list of texts stands for one test with each of them. */
function combinations(vars: Fields): Fields[] {
  return Object.entries(vars).reduce<Fields[]>(
    (rows, [name, value]) => {
      const choices = Array.isArray(value) && typeof value[0] === 'string' ? value : [value];
      if (rows.length * choices.length > MOST_ROWS)
        throw new ReparteeError('invalid_import', `A test's lists make more than ${MOST_ROWS} rows.`);
      return rows.flatMap((row) => choices.map((choice) => ({ ...row, [name]: choice })));
    },
    [{}],
  );
}

/** One variable may name another. */
function filledIn(vars: Fields): Fields {
  const fill = (text: string) =>
    text.replace(/\{\{\s*(\w+)\s*\}\}/g, (whole, name) => textOf(vars[name]) || whole);
  return Object.fromEntries(
    Object.entries(vars).map(([name, value]) => [name, typeof value === 'string' ? fill(value) : value]),
  );
}

function scenarioTests(config: Fields, source: PromptSource): Fields[] {
  return loadedList(config.scenarios, source)
    .map(fieldsOf)
    .flatMap((scenario) => {
      const tests = testsIn(scenario.tests ?? {}, source);
      return testsIn(scenario.config, source).flatMap((shared) =>
        tests.map((test) => ({
          ...shared,
          ...test,
          vars: { ...varsOf(shared, source), ...varsOf(test, source) },
          assert: [...itemsOf(shared.assert), ...itemsOf(test.assert)],
        })),
      );
    });
}

/** A configuration's tests as rows. The checks of `defaultTest` that are the same for all of them stand apart. */
export function testsOf(config: Fields, source: PromptSource): Omit<Tests, 'name'> {
  const { lose } = source;
  const usual = fieldsOf(loaded(config.defaultTest, source));
  const usualVars = varsOf(usual, source);
  const tests = [...testsIn(config.tests, source), ...scenarioTests(config, source)];
  const rows = (tests.length === 0 && (usual.vars || usual.assert) ? [{}] : tests).flatMap((test: Fields) => {
    const {
      vars: _,
      assert,
      description,
      options,
      ...unknown
    } = { ...usual, assert: undefined, ...test } as Fields;
    const { disableVarExpansion, disableDefaultAsserts, transform, ...others } = {
      ...fieldsOf(usual.options),
      ...fieldsOf(options),
    };
    loseKeys(unknown, lose, 'the tests');
    loseKeys(others, lose, "the tests' options");
    const checks = (list: unknown, vars: Fields) =>
      transform && list
        ? [
            gapCheck(
              'Each assertion after a transform',
              'the transform is code that changes the answer first',
              lose,
            ),
          ]
        : checksOf(list, vars, config, source);
    const vars = { ...usualVars, ...varsOf(test, source) };
    return (disableVarExpansion ? [vars] : combinations(vars)).map(filledIn).map((values) => ({
      values,
      description: textOf(description) || undefined,
      usual: disableDefaultAsserts ? [] : checks(usual.assert, values),
      own: checks(assert, values),
    }));
  });
  const isCommon = new Set(rows.map((row) => JSON.stringify(row.usual))).size === 1;
  return {
    checks: isCommon ? (rows[0]?.usual ?? []) : [],
    rows: rows.map(({ usual: first, own, ...row }) => ({
      ...row,
      checks: isCommon ? own : [...first, ...own],
    })),
  };
}
