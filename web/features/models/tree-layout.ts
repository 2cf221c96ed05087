import type { Attempt } from '@repartee/shared/models/attempt-tree';

export interface AttemptRow {
  id: number;
  lane: number;
  /** The row of its parent; null for the root. */
  from: number | null;
}

/** A row for each attempt, as in a graph of commits: the largest branch keeps its parent's lane, so a long chain stays narrow. */
export function layOutTree(tree: readonly Pick<Attempt, 'parent'>[]): AttemptRow[] {
  const childrenOf = (id: number) => tree.flatMap(({ parent }, child) => (parent === id ? [child] : []));
  const sizes = tree.map(() => 1);
  for (let id = tree.length - 1; id > 0; id--) {
    const parent = tree[id]?.parent ?? 0;
    sizes[parent] = (sizes[parent] ?? 0) + (sizes[id] ?? 0);
  }
  const rows: AttemptRow[] = [];
  function place(id: number, lane: number, from: number | null): void {
    const row = rows.push({ id, lane, from }) - 1;
    const children = childrenOf(id).sort((a, b) => (sizes[a] ?? 0) - (sizes[b] ?? 0));
    for (const child of children) place(child, child === children.at(-1) ? lane : lane + 1, row);
  }
  if (tree.length > 0) place(0, 0, null);
  return rows;
}
