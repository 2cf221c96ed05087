import type { ModelCall } from './calls';

export interface CheckVerdict {
  /** What was checked: `type`, `pattern ^\d+$`. */
  check: string;
  passed: boolean;
  /** What the model is told of a failure. */
  feedback?: string;
}

/** A node of the tree, which is a list: an attempt's id is its position, and the root, at 0, is the prompt. */
export interface Attempt {
  parent: number | null;
  /** Checks passed and checks made, here and in every attempt below. */
  wins: number;
  visits: number;
  reply: string;
  verdicts: CheckVerdict[];
  /** The first holds this attempt's conversation; any others are its judges'. */
  calls: ModelCall[];
}

export type Search = 'uct' | 'thompson';

export function addAttempt(tree: Attempt[], parent: number | null): Attempt {
  const attempt: Attempt = { parent, wins: 0, visits: 0, reply: '', verdicts: [], calls: [] };
  tree.push(attempt);
  return attempt;
}

function parentOf(tree: readonly Attempt[], attempt: Attempt): Attempt | undefined {
  return attempt.parent === null ? undefined : tree[attempt.parent];
}

/** From the root down to the attempt itself. */
export function lineageOf(tree: readonly Attempt[], attempt: Attempt): Attempt[] {
  const parent = parentOf(tree, attempt);
  return parent ? [...lineageOf(tree, parent), attempt] : [attempt];
}

export function recordVerdicts(tree: readonly Attempt[], attempt: Attempt, verdicts: CheckVerdict[]): void {
  attempt.verdicts = verdicts;
  const wins = verdicts.filter(({ passed }) => passed).length;
  for (const node of lineageOf(tree, attempt)) {
    node.wins += wins;
    node.visits += verdicts.length;
  }
}

export function hasPassed(attempt: Attempt): boolean {
  return attempt.verdicts.every(({ passed }) => passed);
}

export function feedbackOf(attempt: Attempt): string {
  return attempt.verdicts.flatMap(({ passed, feedback }) => (passed ? [] : (feedback ?? []))).join('\n');
}

export function uctScore(tree: readonly Attempt[], attempt: Attempt): number {
  if (attempt.visits === 0) return 0;
  const parent = parentOf(tree, attempt);
  const exploration = parent ? Math.SQRT2 * Math.sqrt(Math.log(parent.visits) / attempt.visits) : 0;
  return attempt.wins / attempt.visits + exploration;
}

/** A draw from Beta(wins + 1, losses + 1): for whole numbers, that is the (wins + 1)th of visits + 1 uniforms. */
export function thompsonScore(attempt: Attempt, random: () => number): number {
  const draws = Float64Array.from({ length: attempt.visits + 1 }, () => random()).sort();
  return draws[attempt.wins] ?? 0;
}

/** The id of the attempt to go on from. A tie goes to the later one, which has had more feedback. */
export function bestAttempt(tree: readonly Attempt[], search: Search, random: () => number): number {
  const scores = tree.map((node) => (search === 'uct' ? uctScore(tree, node) : thompsonScore(node, random)));
  return scores.lastIndexOf(Math.max(...scores));
}
