export interface FileTreeRow {
  path: string;
  name: string;
  depth: number;
  isFolder: boolean;
}

/** The rows in view: a folder's own files first, then its folders, each in natural order. */
export function treeRows(
  paths: readonly string[],
  isOpen: (folder: string) => boolean,
  prefix = '',
  depth = 0,
): FileTreeRow[] {
  const files: string[] = [];
  const folders = new Map<string, string[]>();
  for (const path of paths.toSorted(new Intl.Collator('en', { numeric: true }).compare)) {
    const [name = '', ...rest] = path.slice(prefix.length).split('/');
    if (rest.length === 0) files.push(name);
    else if (folders.has(name)) folders.get(name)?.push(path);
    else folders.set(name, [path]);
  }
  return [
    ...files.map((name) => ({ path: prefix + name, name, depth, isFolder: false })),
    ...[...folders].flatMap(([name, inside]) => {
      const path = `${prefix}${name}/`;
      return [
        { path, name, depth, isFolder: true },
        ...(isOpen(path) ? treeRows(inside, isOpen, path, depth + 1) : []),
      ];
    }),
  ];
}
