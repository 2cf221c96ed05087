import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { isInside, realPlace } from './safe-path';

export interface FolderListing {
  /** By relative path with forward slashes, in a fixed order. */
  files: Map<string, Stats>;
  /** Links that were not followed, because they lead outside, to something hidden, to a folder or nowhere. */
  strayLinks: string[];
}

/** Hidden files, packages and the litter of archivers are no part of a bot. */
export function isIgnoredName(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX';
}

/** Whether a real path is in the folder and not hidden. A link must not reach `.env` or the state folder. */
export function isInPlainView(dir: string, place: string): boolean {
  return isInside(dir, place) && !relative(dir, place).split(sep).some(isIgnoredName);
}

export function listFolder(dir: string, skipFolder: (path: string) => boolean = () => false): FolderListing {
  const listing: FolderListing = { files: new Map(), strayLinks: [] };
  const root = realpathSync(dir);

  const visit = (prefix: string): void => {
    for (const entry of entriesOf(join(root, prefix))) {
      if (isIgnoredName(entry.name)) continue;
      const path = prefix + entry.name;
      if (entry.isDirectory()) {
        if (!skipFolder(path)) visit(`${path}/`);
        continue;
      }
      const place = entry.isSymbolicLink() ? realPlace(join(root, path)) : join(root, path);
      const stats =
        place && isInPlainView(root, place) ? statSync(place, { throwIfNoEntry: false }) : undefined;
      if (stats?.isFile()) listing.files.set(path, stats);
      else if (entry.isSymbolicLink()) listing.strayLinks.push(path);
    }
  };
  visit('');
  return listing;
}

function entriesOf(dir: string) {
  try {
    return readdirSync(dir, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    // Git and editors remove folders while they are being read.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}
