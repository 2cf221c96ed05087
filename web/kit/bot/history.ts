import type { BotFiles, FileChanges } from '@repartee/shared/bot/files';
import { mergeVersions, type Version } from './merge';

const MAX_STEPS = 200;
/** A longer pause in typing starts a new step. */
const COALESCE_MS = 2000;

export interface Step {
  label: string;
  before: FileChanges;
  after: FileChanges;
  coalesce?: string;
  at: number;
  /** For a change that only the server can make: the request that takes it back, and the one that makes it again. */
  requests?: [back: () => void, again: () => void];
}

export function stepFor(files: BotFiles, after: FileChanges, about: Omit<Step, 'before' | 'after'>): Step {
  return {
    ...about,
    after,
    before: new Map([...after.keys()].map((path) => [path, files.get(path) ?? null])),
  };
}

export function record(past: readonly Step[], step: Step): Step[] {
  const last = past.at(-1);
  if (!last || !continues(last, step)) return [...past, step].slice(-MAX_STEPS);
  const joined = {
    ...step,
    before: new Map([...step.before, ...last.before]),
    after: new Map([...last.after, ...step.after]),
  };
  return [...past.slice(0, -1), joined];
}

function continues(last: Step, step: Step): boolean {
  // Joining across an outside edit would make undo take that edit back too.
  const isUnbroken = [...step.before].every(
    ([path, text]) => !last.after.has(path) || last.after.get(path) === text,
  );
  return (
    step.coalesce !== undefined &&
    step.coalesce === last.coalesce &&
    step.at - last.at < COALESCE_MS &&
    isUnbroken
  );
}

/** The changes that take a step back and keep what others did since. Undefined when both cannot be had. */
export function reversal(files: BotFiles, { before, after }: Step): FileChanges | undefined {
  const changes = new Map<string, Version>();
  for (const [path, text] of before) {
    const merged = mergeVersions(after.get(path) ?? null, text, files.get(path) ?? null);
    if (merged === undefined) return undefined;
    changes.set(path, merged);
  }
  return changes;
}
