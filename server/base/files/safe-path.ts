import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';

const MAX_NAME_BYTES = 255;
const MAX_PATH_LENGTH = 1024;

/** Why a relative path with forward slashes cannot name a file inside a folder, if it cannot. */
export function pathFault(path: string): string | undefined {
  if (path.length > MAX_PATH_LENGTH) return 'it is too long';
  if (/^\/|^[a-z]:(\/|$)/i.test(path)) return 'it is an absolute path';
  if (/[\\\p{Cc}]/u.test(path)) return 'it holds a backslash or a control character';
  for (const name of path.split('/')) {
    if (name === '..') return 'it leads out of its folder';
    if (/^[. ]*$/.test(name)) return 'a part of it is empty';
    if (Buffer.byteLength(name) > MAX_NAME_BYTES) return 'a part of it is too long';
    if (process.platform === 'win32' && isReservedOnWindows(name)) return 'Windows does not allow it';
  }
  return undefined;
}

export function isReservedOnWindows(name: string): boolean {
  return /[<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
}

/** The real place of `path` in `dir`, which need not exist yet. Fails if the name or a link leads elsewhere. */
export function resolveInside(dir: string, path: string): string {
  const fault = pathFault(path);
  if (fault) throw invalidPath(path, fault);
  const base = realPlace(dir);
  const target = base && realPlace(join(base, path));
  if (!base || !target || !isInside(base, target)) throw invalidPath(path, 'a link leads out of its folder');
  return target;
}

export function isInside(dir: string, path: string): boolean {
  const way = relative(dir, path);
  return way !== '' && way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Follows links as far as the path exists. Undefined for a link that leads nowhere. */
export function realPlace(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return undefined;
    if (lstatSync(path, { throwIfNoEntry: false })) return undefined;
    const parent = dirname(path) === path ? undefined : realPlace(dirname(path));
    return parent && join(parent, basename(path));
  }
}

function invalidPath(path: string, fault: string): ReparteeError {
  const shown = JSON.stringify(path.slice(0, 200));
  return new ReparteeError('invalid_path', `${shown} cannot be used as a file name: ${fault}.`);
}
