import type { Path } from '@repartee/shared/bot/problem';

export function toolAddress(name: string): string {
  return `tools/${encodeURIComponent(name)}`;
}

/** A line with no path, such as a text search's, is left to the file editor. */
export function locateInTools({
  file,
  path,
  line,
}: {
  file: string;
  path?: Path;
  line?: number;
}): string | undefined {
  const name = /^tools\/([^/]+)\.ya?ml$/.exec(file)?.[1];
  return name && (path || !line) ? toolAddress(name) : undefined;
}
