/** A sparse matrix by rows: row `r` has the entries from `starts[r]` up to `starts[r + 1]`. */
export interface Sparse {
  starts: Uint32Array;
  columns: Uint32Array;
  values: Float32Array;
  width: number;
}

export function heightOf({ starts }: Sparse): number {
  return starts.length - 1;
}

export function rowOf(matrix: Sparse, row: number): Pick<Sparse, 'columns' | 'values'> {
  const [from, to] = [matrix.starts[row], matrix.starts[row + 1]];
  return { columns: matrix.columns.subarray(from, to), values: matrix.values.subarray(from, to) };
}

/** Builds a matrix row by row. Values added to one cell are summed. */
export class SparseBuilder {
  private readonly starts = [0];
  private columns: Uint32Array = new Uint32Array(1024);
  private values: Float32Array = new Float32Array(1024);
  /** For each column, one past the place of its latest entry. */
  private latest: Uint32Array = new Uint32Array(1024);
  private size = 0;
  private rowStart = 0;

  add(column: number, value: number): void {
    if (column >= this.latest.length) this.latest = grown(this.latest, new Uint32Array(column * 2));
    const latest = this.latest[column] as number;
    if (latest > this.rowStart) {
      (this.values[latest - 1] as number) += value;
      return;
    }
    if (this.size === this.columns.length) {
      this.columns = grown(this.columns, new Uint32Array(this.size * 2));
      this.values = grown(this.values, new Float32Array(this.size * 2));
    }
    this.columns[this.size] = column;
    this.values[this.size] = value;
    this.latest[column] = ++this.size;
  }

  endRow(): void {
    this.starts.push(this.size);
    this.rowStart = this.size;
  }

  finish(width: number): Sparse {
    const [columns, values] = [this.columns.subarray(0, this.size), this.values.subarray(0, this.size)];
    return { starts: Uint32Array.from(this.starts), columns, values, width };
  }
}

/** A list of whole numbers that grows outside the JavaScript heap. */
export class NumberList {
  length = 0;
  private values: Uint32Array = new Uint32Array(1024);

  push(value: number): void {
    if (this.length === this.values.length)
      this.values = grown(this.values, new Uint32Array(this.length * 2));
    this.values[this.length++] = value;
  }

  finish(): Uint32Array {
    return this.values.subarray(0, this.length);
  }
}

function grown<Numbers extends Uint32Array | Float32Array>(from: Numbers, to: Numbers): Numbers {
  to.set(from);
  return to;
}

/** For each number, a row with the places of the lists that hold it. */
export function holdersOf(lists: Iterable<Iterable<number>>): Sparse {
  const rows = new SparseBuilder();
  let largest = -1;
  for (const list of lists) {
    for (const column of list) {
      rows.add(column, 1);
      largest = Math.max(largest, column);
    }
    rows.endRow();
  }
  return transpose(rows.finish(largest + 1));
}

/** Rows become columns. Each row of the result is in column order. */
export function transpose(matrix: Sparse): Sparse {
  const starts = new Uint32Array(matrix.width + 1);
  for (let at = 0; at < matrix.columns.length; at++) (starts[(matrix.columns[at] as number) + 1] as number)++;
  for (let column = 0; column < matrix.width; column++)
    (starts[column + 1] as number) += starts[column] as number;
  const next = starts.slice();
  const columns = new Uint32Array(matrix.columns.length);
  const values = new Float32Array(matrix.columns.length);
  const width = heightOf(matrix);
  for (let row = 0, at = 0; row < width; row++) {
    for (const end = matrix.starts[row + 1] as number; at < end; at++) {
      const place = (next[matrix.columns[at] as number] as number)++;
      columns[place] = row;
      values[place] = matrix.values[at] as number;
    }
  }
  return { starts, columns, values, width };
}

/** Adds up each run of neighbouring rows that has the same group. */
export function sumGroups(matrix: Sparse, groups: Uint32Array): Sparse {
  const sums = new SparseBuilder();
  for (let row = 0, at = 0; row < groups.length; row++) {
    for (const end = matrix.starts[row + 1] as number; at < end; at++) {
      sums.add(matrix.columns[at] as number, matrix.values[at] as number);
    }
    if (groups[row + 1] !== groups[row]) sums.endRow();
  }
  return sums.finish(matrix.width);
}
