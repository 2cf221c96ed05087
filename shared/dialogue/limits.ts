import { ReparteeError } from '../errors';

/** What one turn may use. The manual lists these. */
export const turnLimits = {
  actions: 10_000,
  moves: 100,
  delegations: 10,
  scripts: 100,
  replies: 200,
  modelCalls: 1000,
  /** `http` and `script` actions, each of which may take seconds. */
  callsOut: 200,
  /** Buttons, rows or cards that one `each` makes. */
  repeats: 1000,
  /** The rows that a carousel shows of its table, unless it has a `limit`. */
  tableCards: 50,
  templateMilliseconds: 5000,
  stateCharacters: 4_000_000,
} as const;

/** What a conversation may have waiting for its time. */
export const timeLimits = {
  scheduled: 100,
  daysAhead: 3660,
  /** Steps of sequences since the person last wrote. */
  stepsUnanswered: 1000,
  /** From a step to the first step of a sequence that it starts. */
  secondsBetweenSequences: 60,
  firingsInOneWait: 2000,
} as const;

/** The error for a turn that went round in circles. `trail` is where it has been, in order. */
export function loopError(what: string, limit: number, trail: readonly string[]): ReparteeError {
  const last = trail.length - 1;
  const earlier = trail.slice(0, last).lastIndexOf(trail[last] ?? '');
  const cycle = trail.slice(Math.max(earlier, 0));
  return new ReparteeError(
    'step_limit',
    `The turn stopped at its limit of ${limit} ${what}: ${cycle.join(' → ')}.`,
  );
}
