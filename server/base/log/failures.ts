import { errorDefinition } from '@repartee/shared/error-codes';
import { type Failure, messageOf, ReparteeError } from '@repartee/shared/errors';
import { type Fields, log } from './log';
import { withSourcePositions } from './source-positions';

export const INTERNAL_ERROR = 'internal_error';
/** An outage fails every request and every poll alike, so it is logged once in a while. */
const OUTAGE_LOG_MS = 10_000;
const outageLogged = new Map<string, number>();
let fullDisks = 0;

/** How many failures so far were for want of space. */
export const fullDiskFailures = (): number => fullDisks;

const noAccess = (path: string): Failure => ({
  code: 'permission_denied',
  message: `Repartee may not use ${path}. Check its permissions.`,
});
const diskFull = (): Failure => ({
  code: 'disk_full',
  message: 'The disk is full. Free some space and try again.',
});
const databaseUnwritable = (): Failure => ({
  code: 'disk_full',
  message: 'The database cannot be written: its disk is full or failing. Free some space and try again.',
});
const inTheWay = (path: string): Failure => ({
  code: 'invalid_path',
  message: `A file stands where ${path} needs a folder.`,
});

const systemFailures: Record<string, (path: string) => Failure> = {
  ENOENT: (path) => ({ code: 'file_not_found', message: `${path} does not exist. Check the name.` }),
  EISDIR: (path) => ({ code: 'invalid_path', message: `${path} is a folder, where a file is needed.` }),
  ENAMETOOLONG: () => ({ code: 'invalid_path', message: 'A file name is too long.' }),
  ENOTDIR: inTheWay,
  EEXIST: inTheWay,
  EACCES: noAccess,
  EPERM: noAccess,
  EROFS: noAccess,
  ENOSPC: diskFull,
  EDQUOT: diskFull,
  EFBIG: () => ({
    code: 'disk_full',
    message: 'The disk takes no file this large. Raise its limit on the size of a file, or use another disk.',
  }),
  SQLITE_FULL: diskFull,
  SQLITE_IOERR_WRITE: databaseUnwritable,
  SQLITE_IOERR_SHMSIZE: databaseUnwritable,
  // PostgreSQL's disk_full.
  53100: diskFull,
  SQLITE_BUSY: () => ({
    code: 'database_unavailable',
    message: 'Another process has kept the database locked for too long. Try again.',
  }),
};

/** What to tell a person about anything thrown, on the command line and over HTTP alike. */
export function explain(error: unknown): Failure {
  if (error instanceof ReparteeError) return { code: error.code, message: error.message };
  const { code = '', path = 'the file' } = error instanceof Error ? (error as NodeJS.ErrnoException) : {};
  return systemFailures[code]?.(path) ?? { code: INTERNAL_ERROR, message: messageOf(error) };
}

/** As `explain`. A fault of Repartee's own, or of its database or disk, also goes to the log and the error webhook. */
export function reportFailure(error: unknown, fields?: Fields): Failure {
  const failure = explain(error);
  const { code, message } = failure;
  if (code === 'disk_full') fullDisks++;
  if (code === INTERNAL_ERROR) {
    const stack = error instanceof Error && error.stack ? withSourcePositions(error.stack) : undefined;
    log.error(message, { ...fields, code, stack });
  } else if (errorDefinition(code).isOutage && Date.now() - (outageLogged.get(code) ?? 0) >= OUTAGE_LOG_MS) {
    outageLogged.set(code, Date.now());
    log.error(message, { ...fields, code });
  }
  return failure;
}
