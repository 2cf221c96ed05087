import type { Problem } from '../bot/problem';
import type { TestResult } from '../testing/run-test';
import { counted, listed } from '../text/wording';

export const MAX_NOTE_LENGTH = 2000;
/** How many of the newest releases pruning leaves built. */
export const KEPT_RELEASES = 2;

/** The steps of publishing, in the order in which they run. */
export const publishSteps = {
  copy: 'Freezing the draft',
  train: 'Training intents and entities',
  index: 'Indexing documents',
  test: 'Checking and testing',
  store: 'Storing the release',
};

export type PublishStep = keyof typeof publishSteps;

interface FailedTest {
  name: string;
  file: string;
  line: number;
  message: string;
}

/** What the check and the tests said of a snapshot. */
export interface ReleaseChecks {
  problems: Pick<Problem, 'severity' | 'code' | 'file' | 'line' | 'message'>[];
  tests: { passed: number; failed: FailedTest[] };
}

export interface Release extends ReleaseChecks {
  number: number;
  created: string;
  author: string;
  note: string;
  /** Why its author published it although the check or a test failed. */
  override: string | null;
}

export interface HistoryEntry {
  time: string;
  actor: string;
  action: 'publish' | 'rollback' | 'unpublish';
  /** What was live from then on. */
  release: number | null;
}

export interface ReleaseList {
  /** Null while the bot is offline. */
  live: number | null;
  /** The releases and the history are both listed newest first. */
  releases: Release[];
  history: HistoryEntry[];
}

export function verdictOf(problems: readonly Problem[], tests: readonly TestResult[]): ReleaseChecks {
  const failed = tests
    .filter(({ status }) => status !== 'passed')
    .map(({ name, file, failure }) => ({
      name,
      file,
      line: failure?.line ?? 1,
      message: failure?.message ?? '',
    }));
  return {
    problems: problems.map(({ path: _path, fix: _fix, ...problem }) => problem),
    tests: { passed: tests.length - failed.length, failed },
  };
}

/** As in "2 errors and 1 failing test"; empty when nothing failed. */
export function describeFailure({ problems, tests }: ReleaseChecks): string {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const counted = ({ length }: unknown[], what: string) =>
    length ? `${length} ${what}${length > 1 ? 's' : ''}` : [];
  return [counted(errors, 'error'), counted(tests.failed, 'failing test')].flat().join(' and ');
}

/** Describes an entry in words that follow the name of whoever acted. */
export function describeHistoryEntry({ action, release }: HistoryEntry): string {
  if (action === 'unpublish') return 'took the bot offline';
  return action === 'publish' ? `published release ${release}` : `switched to release ${release}`;
}

/**
 * Where a rollback goes: to what was live before the live release was published, so that one which was itself
 * rolled back does not return. An offline bot goes back to the release that it last served.
 */
export function rollbackTarget({ live, history }: ReleaseList): number | undefined {
  const published = history.findIndex(({ action, release }) => action === 'publish' && release === live);
  return history.slice(published + 1).find(({ release }) => release !== null)?.release ?? undefined;
}

export interface Pruned {
  /** Those that lost their models and indexes. */
  releases: number[];
  bytes: number;
}

export function describePruning({ releases, bytes }: Pruned): string {
  if (releases.length === 0) return 'There is nothing to prune.';
  return `Pruned ${counted(releases.length, 'release')}, which freed ${(bytes / 2 ** 20).toFixed(1)} MB.`;
}

/** The release that a rollback took away. The draft was not rolled back, so publishing it undoes that. */
export function rolledBackRelease({ live, releases: [newest] }: ReleaseList): number | undefined {
  return newest && live !== null && live < newest.number ? newest.number : undefined;
}

export function describeLostPrompts(references: string[], release: number): string {
  return `Release ${release} does not have ${listed(references)}. An application that fetches ${references.length > 1 ? 'one of them' : 'it'} will get an error.`;
}
