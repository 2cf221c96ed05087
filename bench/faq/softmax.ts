/** One choice among options, each given by its signs. An option with no signs scores 0. */
interface Choice<Name extends string> {
  options: Partial<Record<Name, number>>[];
  right: number;
  weight: number;
}

const STEPS = 8;

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, at) => sum + value * (b[at] ?? 0), 0);

/** Softmax regression with a ridge on all but `always`, by Newton's method. */
export function fitSoftmax<Name extends string>(
  names: Name[],
  choices: Choice<NoInfer<Name>>[],
  ridge: number,
): Record<Name, number> {
  const total = choices.reduce((sum, { weight }) => sum + weight, 0);
  const tables = choices.map(({ options }) => options.map((signs) => names.map((name) => signs[name] ?? 0)));
  let weights = names.map(() => 0);
  for (let step = 0; step < STEPS; step++) {
    // Each row holds the second derivatives, and then the slope.
    const system = names.map((name, row) => {
      const own = name === 'always' ? 0 : ridge;
      return [...names.map((_, column) => (column === row ? own : 0)), own * (weights[row] ?? 0)];
    });
    for (const [at, { right, weight }] of choices.entries())
      addChoice(system, tables[at] ?? [], right, weights, weight / total);
    const change = solve(system);
    weights = weights.map((weight, at) => weight - (change[at] ?? 0));
  }
  const fitted = names.map((name, at) => [name, Number(weights[at]?.toFixed(2))]);
  return Object.fromEntries(fitted) as Record<Name, number>;
}

function addChoice(
  system: number[][],
  options: number[][],
  right: number,
  weights: number[],
  share: number,
): void {
  const odds = options.map((signs) => Math.exp(dot(signs, weights)));
  const sum = odds.reduce((a, b) => a + b);
  const chances = odds.map((own) => own / sum);
  const means = weights.map((_, at) =>
    dot(
      chances,
      options.map((signs) => signs[at] ?? 0),
    ),
  );
  for (const [option, signs] of options.entries()) {
    const gaps = signs.map((value, at) => value - (means[at] ?? 0));
    for (const [at, row] of system.entries()) {
      const gap = share * (gaps[at] ?? 0);
      const spread = gap * (chances[option] ?? 0);
      for (let column = 0; column < gaps.length; column++)
        (row[column] as number) += spread * (gaps[column] as number);
      if (option === right) (row[gaps.length] as number) -= gap;
    }
  }
}

/** Gauss-Jordan elimination, in place. The matrix is positive definite, so no rows are swapped. */
function solve(system: number[][]): number[] {
  for (const [at, pivot] of system.entries()) {
    for (const row of system.filter((other) => other !== pivot)) {
      const factor = (row[at] ?? 0) / (pivot[at] ?? 1);
      for (const [column, value] of pivot.entries()) (row[column] as number) -= factor * value;
    }
  }
  return system.map((row, at) => (row.at(-1) ?? 0) / (row[at] ?? 1));
}
