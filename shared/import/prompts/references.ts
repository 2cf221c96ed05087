const GLOB_PARTS = /\*\*\/|\*|\{[^{}]*\}|[.+?^$()[\]|\\]/g;

/** A path with no `.` or `..` in it. Undefined for one that leads out of the top folder. */
export function pathFrom(folder: string, reference: string): string | undefined {
  if (/^([/\\~]|\w:)/.test(reference)) return undefined;
  const parts: string[] = [];
  for (const part of `${folder}/${reference}`.split(/[/\\]/)) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (!['..', '.', ''].includes(part)) parts.push(part);
  }
  return parts.join('/');
}

/** The paths that a path or a glob names. */
export function matching(paths: Iterable<string>, glob: string | undefined): string[] {
  if (glob === undefined) return [];
  const source = glob.replace(/\*{3,}/g, '*').replace(GLOB_PARTS, (part) => {
    if (part === '**/') return '(?:[^/]+/)*';
    if (part === '*') return '[^/]*';
    return part.length > 1
      ? `(?:${part
          .slice(1, -1)
          .replace(/[^\w,]/g, '\\$&')
          .replaceAll(',', '|')})`
      : `\\${part}`;
  });
  const pattern = new RegExp(`^${source}$`);
  return [...paths].filter((path) => path === glob || pattern.test(path)).sort();
}
