import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isIgnoredName } from '../../../base/files/walk';

const INDEX_FILES = ['index.yaml', 'index.yml', 'documents'];

/** A folder of documents is an index even with no index.yaml. */
export function indexNames(botDir: string): string[] {
  const root = join(botDir, 'knowledge');
  const entries = existsSync(root) ? readdirSync(root, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isDirectory() && !isIgnoredName(entry.name))
    .map(({ name }) => name)
    .filter((name) => INDEX_FILES.some((file) => existsSync(join(root, name, file))))
    .sort();
}
