import type { RawAction } from '../bot/schema/fields';

export interface Branch {
  test: string;
  actions: RawAction[];
}

const LONGEST_CHAIN = 8;

export function ifElse(test: string, actions: RawAction[], otherwise: RawAction[] = []): RawAction {
  // biome-ignore lint/suspicious/noThenProperty: the format's own key, and never a function
  return { if: { test, then: actions, else: otherwise.length > 0 ? otherwise : undefined } };
}

/** Runs the first branch whose test holds. A long chain is halved, since a file may nest only so deep. */
export function firstOf(branches: Branch[], otherwise: RawAction[]): RawAction[] {
  const [first, ...others] = branches;
  if (!first) return otherwise;
  if (branches.length <= LONGEST_CHAIN)
    return [ifElse(first.test, first.actions, firstOf(others, otherwise))];
  const half = branches.slice(0, branches.length / 2);
  const test = half.map((branch) => `(${branch.test})`).join(' or ');
  return [ifElse(test, firstOf(half, []), firstOf(branches.slice(half.length), otherwise))];
}
