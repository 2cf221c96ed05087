import { cachedBy } from '../cache';
import type { Block, Context } from './contexts';
import { comparableKey, type TriggerName, triggerKinds } from './triggers';

export interface Entry {
  block: Block;
  /** Where it is written: the context itself, or an ancestor if the block is deep. */
  owner: Context;
}

/** Blocks by kind, then by key in declared order. A kind without keys has the key ''. */
export type BlockTable = ReadonlyMap<TriggerName, ReadonlyMap<string, Entry>>;

/** A context's own blocks, and each deep block of an ancestor whose kind and key it lacks. */
export const blockTableOf = cachedBy((context: Context) => tableOf(context, ({ blocks }) => blocks));

/** The same, of the blocks that `pick` gives for each context, in its order. */
export function tableOf(context: Context, pick: (owner: Context) => readonly Block[]): BlockTable {
  const table = new Map<TriggerName, Map<string, Entry>>();
  for (let owner: Context | undefined = context; owner; owner = owner.parent) {
    for (const block of pick(owner)) {
      if (!block.trigger || (owner !== context && !block.deep)) continue;
      const { kind, keys } = block.trigger;
      const entries = table.get(kind) ?? new Map<string, Entry>();
      table.set(kind, entries);
      for (const key of triggerKinds[kind].short
        ? keys.map((spelled) => comparableKey(kind, spelled))
        : ['']) {
        if (!entries.has(key)) entries.set(key, { block, owner });
      }
    }
  }
  return table;
}
