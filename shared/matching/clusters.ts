/** For each of `size` items, the first item that the links join it to. */
export function clusterRoots(size: number, links: { a: number; b: number }[]): number[] {
  const parents = Array.from({ length: size }, (_, item) => item);
  function rootOf(start: number): number {
    let item = start;
    while (parents[item] !== item) {
      parents[item] = parents[parents[item] as number] as number;
      item = parents[item] as number;
    }
    return item;
  }
  for (const { a, b } of links) {
    const [x, y] = [rootOf(a), rootOf(b)];
    parents[Math.max(x, y)] = Math.min(x, y);
  }
  return parents.map((_, item) => rootOf(item));
}
