import type { BotTable } from '../../bot/typed-tables';
import { cachedBy } from '../../cache';
import { ReparteeError } from '../../errors';
import { doubtIn } from '../../files/cells/faults';
import { type CellValue, certainNumber, columnKinds, isPlaceholder } from '../../files/cells/kinds';
import type { TypedColumn } from '../../files/cells/typed-table';
import { findColumn } from '../../files/table';
import type { Environment } from '../../templates/expression/environment';
import { evaluate } from '../../templates/expression/evaluate';
import { type Comparison, childrenOf, type Expression } from '../../templates/expression/tree';
import { numeric, str, truthy } from '../../templates/python/convert';
import { COMPARISONS, OPERATORS, ORDERINGS } from '../../templates/python/operators';
import { adopt, Missing, type Value, WholeFloat } from '../../templates/python/values';
import { asValueOf, type RowTest } from './equal-cells';
import { rowReader, storedCells } from './rows';

/** An expression's value for the row at a position. */
type Compiled = (at: number) => Value;
type Node<Kind> = Expression & { kind: Kind };

const NUMBER_FILTERS = ['int', 'float', 'round', 'abs'];
/** What these make of a cell depends on nothing else, so it is kept with the column. */
const TEXT_FILTERS = ['lower', 'upper', 'trim'];
const filteredCells = cachedBy((_: TypedColumn) => new Map<string, Value[]>());

const isRow = (node: Expression): boolean => node.kind === 'name' && node.name === 'row';
const readsRow = (node: Expression): boolean => isRow(node) || childrenOf(node).some(readsRow);
const isAbsent = (value: Value): boolean => value === null || value instanceof Missing;

/** Most rows are compared with the same thing, which is then read once. */
function valueReader(column: TypedColumn): (given: Value) => CellValue | undefined {
  let last: { given: Value; value: CellValue | undefined } | undefined;
  return (given) => {
    if (last?.given !== given)
      last = { given, value: asValueOf(column, given instanceof WholeFloat ? given.number : given) };
    return last.value;
  };
}

/**
 * Turns a `where` condition into functions of a row's position. A cell counts by its value where it is
 * compared, tested or computed with, and as written anywhere else. As in SQL, a comparison with a cell that
 * has no value is neither true nor false.
 */
export class Condition {
  constructor(
    private readonly table: BotTable,
    private readonly environment: Environment,
  ) {}

  test(node: Expression): RowTest {
    if (node.kind === 'not') {
      const inner = this.test(node.operand);
      return (at) => {
        const result = inner(at);
        return result === undefined ? undefined : !result;
      };
    }
    if (node.kind === 'and' || node.kind === 'or')
      return joined(this.test(node.left), this.test(node.right), node.kind === 'or');
    if (node.kind === 'compare') {
      const lefts = [node.first, ...node.rest.map(([, right]) => right)];
      return node.rest
        .map(([comparison, right], at) => this.comparison(lefts[at] as Expression, comparison, right))
        .reduce((all, next) => joined(all, next, false));
    }
    const [value, written] = [this.value(node), this.written(node)];
    const isCell = this.columnIn(node) !== undefined;
    return (at) => {
      const found = value(at);
      return found === null && isCell
        ? truthy(written(at)) && !isPlaceholder(str(written(at)))
        : truthy(found);
    };
  }

  private columnIn(node: Expression): TypedColumn | undefined {
    if (node.kind !== 'member' || !isRow(node.owner) || node.key.kind !== 'literal') return undefined;
    const name = findColumn(this.table.table, str(node.key.value));
    return name === undefined ? undefined : this.table.column(name);
  }

  private readsCell(node: Expression): boolean {
    return this.columnIn(node) !== undefined || childrenOf(node).some((child) => this.readsCell(child));
  }

  private comparison(left: Expression, comparison: Comparison, right: Expression): RowTest {
    const isOrdering = ORDERINGS.includes(comparison);
    const asWritten = isOrdering
      ? this.ordering(left, comparison, right)
      : this.other(left, comparison, right);
    const column = [left, right]
      .map((node) => this.columnIn(node))
      .find((found) => found && found.kind !== 'text');
    if (!column || comparison.startsWith('is')) return asWritten;

    const isList = comparison.endsWith('in');
    const read = valueReader(column);
    const [first, second] = [left, right].map((node): ((at: number) => Value | undefined) => {
      const [own, value] = [this.columnIn(node), this.value(node)];
      if (own && columnKinds[own.kind].family === columnKinds[column.kind].family)
        return (at) => own.values[at];
      if (!isList || node === left) return (at) => read(value(at));
      let last: { list: Value; values: Value[] | undefined } | undefined;
      return (at) => {
        const list = value(at);
        if (last?.list !== list)
          last = { list, values: Array.isArray(list) ? list.map((item) => read(item) ?? item) : undefined };
        return last.values;
      };
    });
    const holds = COMPARISONS[comparison];
    return (at) => {
      const x = first?.(at) ?? null;
      const y = second?.(at) ?? null;
      if (x !== null && y !== null && Array.isArray(y) === isList) return holds(x, y);
      if (!isOrdering) return asWritten(at);
      if (column.values[at] === null) return undefined;
      // Part of a date, such as "2024-03", is compared with the whole of one.
      const isPartial = typeof column.values[at] === 'string';
      return isPartial ? asWritten(at, x, y) : asWritten(at);
    };
  }

  /** `known` values stand in for those that are written. */
  private ordering(left: Expression, comparison: Comparison, right: Expression) {
    for (const column of [left, right].map((node) => this.columnIn(node))) {
      const doubt = column?.kind === 'text' && doubtIn(this.table, column);
      if (doubt)
        throw new ReparteeError('ambiguous_column', `${doubt} Choose its kind in the table's editor.`);
    }
    const [first, second] = [this.ordered(left), this.ordered(right)];
    const holds = COMPARISONS[comparison];
    return (at: number, knownLeft: Value = null, knownRight: Value = null): boolean | undefined => {
      const y = knownRight ?? second(at, knownLeft ?? first(at, null) ?? null);
      const x = knownLeft ?? first(at, y ?? null);
      return x === undefined || y === undefined ? undefined : holds(x, y);
    };
  }

  /** One side of an ordering, which is a number if the other is. Undefined if it is a cell with no such value. */
  private ordered(node: Expression): (at: number, other: Value) => Value | undefined {
    const [value, isCell] = [this.value(node), this.readsCell(node)];
    return (at, other) => {
      const found = value(at);
      if (isCell && isAbsent(found)) return undefined;
      if (typeof found !== 'string' || numeric(other) === undefined) return found;
      return certainNumber(found) ?? (isCell ? undefined : found);
    };
  }

  private other(left: Expression, comparison: Comparison, right: Expression) {
    const [first, second, holds] = [this.written(left), this.written(right), COMPARISONS[comparison]];
    const mayLackList = comparison.endsWith('in') && this.readsCell(right);
    return (at: number): boolean | undefined => {
      const container = second(at);
      return mayLackList && container === null ? undefined : holds(first(at), container);
    };
  }

  /** With cells as the numbers or truths that they spell, and null for those that spell none. */
  private value(node: Expression): Compiled {
    const column = this.columnIn(node);
    const family = column && columnKinds[column.kind].family;
    if (column && (family === 'number' || family === 'yes_no')) return (at) => column.values[at] ?? null;
    if ((node.kind !== 'and' && node.kind !== 'or') || !readsRow(node)) return this.written(node);
    const [left, right] = [this.value(node.left), this.value(node.right)];
    return (at) => (truthy(left(at)) === (node.kind === 'or') ? left(at) : right(at));
  }

  private written(node: Expression): Compiled {
    const { environment, table } = this;
    if (!readsRow(node)) {
      let constant: Value | undefined;
      return () => {
        if (constant === undefined) constant = evaluate(node, environment);
        return constant;
      };
    }
    const column = this.columnIn(node);
    if (column) {
      const [cells, missing] = [storedCells(table, column), new Missing(`row.${column.name}`)];
      return (at) => (cells[at] === undefined ? missing : adopt(cells[at]));
    }
    if (node.kind === 'operator' && node.operator !== '~') return this.arithmetic(node);
    if (node.kind === 'negative')
      return this.arithmetic({
        kind: 'operator',
        operator: '-',
        left: { kind: 'literal', value: 0 },
        right: node.operand,
      });
    if ((node.kind === 'filter' || node.kind === 'test') && !node.args.some(({ value }) => readsRow(value)))
      return this.filtered(node);
    if (node.kind === 'choice' && node.no) {
      const [test, yes, no] = [this.test(node.test), this.written(node.yes), this.written(node.no)];
      return (at) => (test(at) ? yes(at) : no(at));
    }
    const rowAt = rowReader(table);
    return (at) => {
      environment.assign('row', adopt(rowAt(at), environment.settings.respell));
      return evaluate(node, environment);
    };
  }

  private arithmetic({ operator, left, right }: Node<'operator'>): Compiled {
    const [first, second] = [this.value(left), this.value(right)];
    const [firstText, secondText] = [this.written(left), this.written(right)];
    const [isLeftCell, isRightCell] = [this.readsCell(left), this.readsCell(right)];
    const compute = OPERATORS[operator];
    return (at) => {
      const [x, y] = [first(at), second(at)];
      // Beside text, + joins.
      if (typeof x === 'string' || typeof y === 'string') return compute(firstText(at), secondText(at));
      return (isLeftCell && isAbsent(x)) || (isRightCell && isAbsent(y)) ? null : compute(x, y);
    };
  }

  private filtered(node: Node<'filter' | 'test'>): Compiled {
    const isNumeric = NUMBER_FILTERS.includes(node.name);
    const read = isNumeric ? this.value(node.subject) : this.written(node.subject);
    const needsNumber = node.name === 'round' || node.name === 'abs';
    const subject: Node<'literal'> = { kind: 'literal', value: null };
    const applied = { ...node, subject };
    const apply: Compiled = (at) => {
      subject.value = read(at);
      return needsNumber && subject.value === null ? null : evaluate(applied, this.environment);
    };
    const column = this.columnIn(node.subject);
    const isKept = node.kind === 'filter' && TEXT_FILTERS.includes(node.name) && node.args.length === 0;
    if (!column || !isKept) return apply;
    const kept = filteredCells(column).get(node.name) ?? new Array<Value>(this.table.table.rows.length);
    filteredCells(column).set(node.name, kept);
    return (at) => {
      if (typeof read(at) !== 'string') return apply(at);
      kept[at] ??= apply(at);
      return kept[at];
    };
  }
}

/** `and` is decided by a false, and `or` by a true. */
function joined(left: RowTest, right: RowTest, decisive: boolean): RowTest {
  return (at) => {
    const first = left(at);
    if (first === decisive) return first;
    const second = right(at);
    return second === decisive || first !== undefined ? second : undefined;
  };
}
