import { diff3Merge } from 'node-diff3';

/** A file's text, or null where there is no such file. */
export type Version = string | null;

// Comparing lines takes quadratic time at worst; past this, the author chooses between the versions.
const MAX_LINES = 4000;

/** Both sets of changes to `base` in one text, or undefined when they touch the same lines. */
export function mergeVersions(base: Version, mine: Version, theirs: Version): Version | undefined {
  if (mine === base || mine === theirs) return theirs;
  if (theirs === base) return mine;
  if (base === null || mine === null || theirs === null) return undefined;
  const [baseLines, myLines, theirLines] = [base.split('\n'), mine.split('\n'), theirs.split('\n')];
  if (Math.max(baseLines.length, myLines.length, theirLines.length) > MAX_LINES) return undefined;
  const regions = diff3Merge(myLines, baseLines, theirLines);
  if (regions.some((region) => region.conflict)) return undefined;
  return regions.flatMap((region) => region.ok ?? []).join('\n');
}
