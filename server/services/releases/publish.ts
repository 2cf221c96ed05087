import type { Problem } from '@repartee/shared/bot/problem';
import {
  describeFailure,
  type PublishStep,
  type ReleaseChecks,
  verdictOf,
} from '@repartee/shared/releases/release';
import type { TestResult } from '@repartee/shared/testing/run-test';
import { runSuite } from '@repartee/shared/testing/suite';
import { reportFailure } from '../../base/log/failures';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { checkRuntime } from '../../core/workspace/runtime/check';
import { runnableBotOf } from '../testing/runnable-bot';
import { unloadedTests } from '../testing/unloaded';
import { type Artifact, indexId, makeIndex, makeModel, modelId, servedLocales } from './artifacts';
import { Blobs, refOf } from './blobs';
import { type Change, changesBetween, sourcesOf } from './changes';
import { FrozenBot } from './frozen-bot';
import { prune } from './prune';
import { Snapshot } from './snapshot';
import { addRelease } from './store';

export interface PublishProgress {
  step: PublishStep;
  /** From 0 to 1, within the step. */
  share: number;
}

export interface PublishOptions {
  author: string;
  note?: string;
  /** A reason to publish even if the check or a test fails. */
  override?: string;
  signal?: AbortSignal;
  onProgress?(progress: PublishProgress): void;
}

/** `release` is null when the verdict stopped it. */
export interface PublishResult extends ReleaseChecks {
  release: number | null;
  override: string | null;
  /** What has changed since the release that was live. */
  changes: Change[];
}

/** Freezes the draft, checks and tests the frozen copy, and makes that very copy live. */
export async function publish(draft: BotRuntime, options: PublishOptions): Promise<PublishResult> {
  options.onProgress?.({ step: 'copy', share: 0 });
  const { snapshot, problems: unread } = await Snapshot.take(draft, options.signal);
  const candidate = new FrozenBot(draft.workspace, draft.id, snapshot);
  try {
    const built = await makeArtifacts(draft, snapshot, candidate, options);
    const problems = [...unread, ...checkRuntime(candidate.runtime), ...built];
    const verdict = verdictOf(problems, await runTests(candidate.runtime, options));
    const hasFailed = describeFailure(verdict) !== '';
    const override = (hasFailed && options.override?.trim()) || null;
    const changes = changesBetween(await sourcesOf(draft, 'live'), snapshot.manifest);
    if (hasFailed && !override) return { release: null, override, changes, ...verdict };

    const stored = await storeBlobs(draft, snapshot, options);
    // It may have been deleted meanwhile, and its stored content with it.
    await draft.workspace.bot(draft.id);
    const facts = { author: options.author, note: options.note?.trim() ?? '', override, ...verdict };
    const release = await addRelease(draft.workspace, draft.id, facts, stored);
    await prune(draft.workspace, draft.id, { sparesCostly: true }).catch(reportFailure);
    return { release, override, changes, ...verdict };
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    await candidate.close();
    await snapshot.discard();
  }
}

async function makeArtifacts(
  draft: BotRuntime,
  snapshot: Snapshot,
  candidate: FrozenBot,
  { signal, onProgress }: PublishOptions,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  const { cacheDir } = draft;
  const job = (step: PublishStep, at: number, { length }: string[]) => {
    const report = (share: number) => onProgress?.({ step, share: (at + share) / length });
    report(0);
    return { signal, onProgress: report };
  };

  const locales = servedLocales(candidate.runtime.requireBot());
  for (const [at, locale] of locales.entries()) {
    const made = await makeModel(candidate.runtime, locale, { ...job('train', at, locales), cacheDir });
    await snapshot.keepArtifact(modelId(locale), made);
    problems.push(...made.problems);
  }
  const { indexes } = snapshot.manifest;
  for (const [at, name] of indexes.entries()) {
    const options = job('index', at, indexes);
    // The draft's own index is usually built already, and will do unless its sources have moved on.
    const ofDraft = await makeIndex(draft, name, options).catch((error: unknown) => {
      if (signal?.aborted || snapshot.indexesMatchDraft()) throw error;
    });
    const made: Artifact =
      ofDraft && snapshot.indexesMatchDraft() ? ofDraft : await candidate.buildIndex(name, options, cacheDir);
    await snapshot.keepArtifact(indexId(name), made);
    problems.push(...made.problems);
  }
  return problems;
}

async function runTests(runtime: BotRuntime, { signal, onProgress }: PublishOptions): Promise<TestResult[]> {
  const runnable = runnableBotOf(runtime, signal);
  let done = 0;
  onProgress?.({ step: 'test', share: 0 });
  const suite = await runSuite(runnable, {
    onResult() {
      signal?.throwIfAborted();
      onProgress?.({ step: 'test', share: ++done / runnable.bot.yaml.test.size });
    },
  });
  return [...suite.tests, ...unloadedTests(runtime)];
}

async function storeBlobs(
  { workspace, id }: BotRuntime,
  snapshot: Snapshot,
  { signal, onProgress }: PublishOptions,
): Promise<Parameters<typeof addRelease>[3]> {
  const blobs = new Blobs(await workspace.database(), id);
  const artifacts = [...snapshot.artifacts.values()];
  const { files, assets } = snapshot.manifest;
  const refs = [...Object.values(files), ...Object.values(assets), ...artifacts];
  for (const [at, ref] of refs.entries()) {
    onProgress?.({ step: 'store', share: at / refs.length });
    await blobs.write(ref, () => snapshot.read(ref), { kind: 'version' in ref ? 'built' : 'source', signal });
  }
  const bytes = Buffer.from(JSON.stringify(snapshot.manifest));
  const manifest = await refOf(bytes);
  await blobs.write(manifest, async () => bytes);
  signal?.throwIfAborted();
  return { manifest, artifacts };
}
