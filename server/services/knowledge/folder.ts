import { existsSync, readdirSync, type Stats } from 'node:fs';
import { rm, rmdir } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { writeAtomic } from '../../base/files/atomic';
import { resolveInside } from '../../base/files/safe-path';
import { isIgnoredName, listFolder } from '../../base/files/walk';

/** Lock files of open Office documents, and what file managers leave behind. */
export function isLitter(path: string): boolean {
  return path
    .split('/')
    .some((name) => isIgnoredName(name) || /^(~\$|thumbs\.db$|desktop\.ini$)/i.test(name));
}

/** knowledge/<index>/documents/, whose files are the truth about what an index holds. */
export class DocumentFolder {
  constructor(
    private readonly botDir: string,
    private readonly index: string,
  ) {}

  list(): Map<string, Stats> {
    const dir = resolveInside(this.botDir, `knowledge/${this.index}/documents`);
    return new Map(existsSync(dir) ? [...listFolder(dir).files].filter(([name]) => !isLitter(name)) : []);
  }

  pathOf(name: string): string {
    return resolveInside(this.botDir, `knowledge/${this.index}/documents/${name}`);
  }

  async write(name: string, bytes: Uint8Array): Promise<void> {
    if (isLitter(name)) {
      throw new ReparteeError(
        'invalid_path',
        'Hidden and temporary files are not indexed. Give it another name.',
      );
    }
    await writeAtomic(this.pathOf(name), bytes);
  }

  async remove(name: string): Promise<void> {
    // Not by `pathOf`, which would follow a link and delete what it leads to.
    const root = dirname(this.pathOf('any'));
    await rm(join(root, name));
    for (let folder = posix.dirname(name); folder !== '.'; folder = posix.dirname(folder)) {
      if (readdirSync(join(root, folder)).length > 0) return;
      await rmdir(join(root, folder));
    }
  }
}
