import { readFile } from 'node:fs/promises';
import type { ChangeDescription } from '@repartee/shared/authoring/changes/describe';
import { ReparteeError } from '@repartee/shared/errors';
import { decodeText, looksBinary } from '@repartee/shared/files/decode';
import { ownValue } from '@repartee/shared/json';
import { resolveInside } from '../../base/files/safe-path';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { type BlobRef, Blobs } from './blobs';
import { draftManifest } from './draft';
import type { Manifest } from './manifest';
import { findLive, requireRelease } from './store';
import { storedManifest } from './stored';

/** A release's number, the release that is live (empty, while none is), the draft, or a bot with no files. */
export type Side = number | 'live' | 'draft' | 'empty';

type ChangeKind = 'settings' | 'flow' | 'language' | 'prompts' | 'knowledge' | 'tools' | 'tables' | 'other';

export interface Change extends Partial<ChangeDescription> {
  path: string;
  kind: ChangeKind;
  status: 'added' | 'changed' | 'removed';
}

/** One side of a changed file. A file that is not text, or too large to compare, has no `text`. */
export interface FileSide {
  size: number;
  text?: string;
}

type Sources = Pick<Manifest, 'files' | 'assets'>;

const MAX_COMPARED_BYTES = 2 * 2 ** 20;
const MAX_DESCRIBED_BYTES = 2 ** 19;

/** In the order that changes are listed. */
const kinds: [ChangeKind, RegExp][] = [
  ['flow', /^(contexts|stories|replies|sequences|media)\//],
  ['language', /^(nlu|labels|translations)\//],
  ['prompts', /^prompts\//],
  ['knowledge', /^knowledge\//],
  ['tools', /^tools\//],
  ['tables', /^datasets\//],
  ['settings', /^(bot\.ya?ml$|scripted\/)/],
  ['other', /^/],
];

export function changesBetween(from: Sources, to: Sources): Change[] {
  const [before, after] = [refsOf(from), refsOf(to)];
  const paths = [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path)?.hash !== after.get(path)?.hash)
    .sort();
  const kindOf = (path: string) => kinds.find(([, pattern]) => pattern.test(path))?.[0];
  const statusOf = (path: string) => (after.has(path) ? (before.has(path) ? 'changed' : 'added') : 'removed');
  return kinds.flatMap(([kind]) =>
    paths.filter((path) => kindOf(path) === kind).map((path) => ({ path, kind, status: statusOf(path) })),
  );
}

export async function sourcesOf(draft: BotRuntime, side: Side): Promise<Sources> {
  if (side === 'draft') return draftManifest(draft);
  const nothing = { files: {}, assets: {} };
  if (side === 'empty' || (side === 'live' && !draft.workspace.hasDatabase)) return nothing;
  const db = await draft.workspace.database();
  const key = await (side === 'live' ? findLive(db, draft.id) : requireRelease(db, draft.id, side));
  return key ? storedManifest(db, draft.id, key) : nothing;
}

/** A file on both sides; null on a side that lacks it. */
export async function compareFile(
  draft: BotRuntime,
  path: string,
  sides: { from: Side; to: Side },
): Promise<{ before: FileSide | null; after: FileSide | null }> {
  const [from, to] = [await readerOf(draft, sides.from), await readerOf(draft, sides.to)];
  const [before, after] = [await from.read(path), await to.read(path)];
  if (before || after) return { before, after };
  throw new ReparteeError('file_not_found', `Neither version has a file ${JSON.stringify(path)}.`);
}

/** The changes, each in the conversation's terms. Past a limit in bytes, files get a title and no details. */
export async function describedChanges(
  draft: BotRuntime,
  sides: { from: Side; to: Side },
): Promise<Change[]> {
  const { describeChange } = await import('@repartee/shared/authoring/changes/describe');
  const { predecessorOf } = await import('@repartee/shared/authoring/changes/prompt-parts');
  const [from, to] = [await readerOf(draft, sides.from), await readerOf(draft, sides.to)];
  const described = [];
  let budget = MAX_DESCRIBED_BYTES;
  for (const change of changesBetween(from.sources, to.sources)) {
    const { path } = change;
    const size = Math.max(...[from, to].map(({ sources }) => refAt(sources, path)?.size ?? 0));
    const fits = size <= budget;
    if (fits) budget -= size;
    const earlier =
      change.status === 'added' ? predecessorOf(path, Object.keys(from.sources.files)) : undefined;
    const [before, after] = fits ? [await from.read(earlier?.file ?? path), await to.read(path)] : [];
    const { title, details } = describeChange(path, before?.text, after?.text);
    described.push({ ...change, title: earlier ? `${title}, against ${earlier.version}` : title, details });
  }
  return described;
}

async function readerOf(draft: BotRuntime, side: Side) {
  const sources = await sourcesOf(draft, side);
  return { sources, read: (path: string) => fileOf(draft, side, path, refAt(sources, path)) };
}

function refAt({ files, assets }: Sources, path: string): BlobRef | undefined {
  return ownValue(files, path) ?? ownValue(assets, path);
}

async function fileOf(
  draft: BotRuntime,
  side: Side,
  path: string,
  ref: BlobRef | undefined,
): Promise<FileSide | null> {
  if (!ref) return null;
  const { size } = ref;
  if (size > MAX_COMPARED_BYTES || /\.pdf$/i.test(path)) return { size };
  if (side === 'draft' && draft.files.has(path)) return { size, text: draft.files.get(path) };
  const bytes = await (side === 'draft'
    ? readFile(resolveInside(draft.dir, path))
    : new Blobs(await draft.workspace.database(), draft.id).read(ref));
  const { text } = decodeText(bytes);
  return looksBinary(text) ? { size } : { size, text };
}

function refsOf({ files, assets }: Sources): Map<string, BlobRef> {
  return new Map(Object.entries({ ...files, ...assets }));
}
