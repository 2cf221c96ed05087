import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DEFAULT_SITE_PAGES, type Site } from '@repartee/shared/bot/schema/knowledge-index';
import { ReparteeError } from '@repartee/shared/errors';
import { explain } from '../../../base/log/failures';
import { runTask } from '../../../base/tasks/run-task';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { operatorOf } from '../../../core/workspace/settings/service';
import { Cache, keyOf } from '../cache';
import { addFiles, checkIndexName, forgetFiles } from '../changes';
import { invalidAddress } from '../from-url';
import { setEntries, settingsOf } from '../index-file';
import { knowledgeOf } from '../knowledge';
import type { IncomingFile } from '../read-file';
import { readPageTask } from '../task-definitions';
import { pageAddress, pageName, siteName } from './addresses';
import { SiteClient } from './site-client';
import { type MissedPage, type Page, type Walk, type WalkProgress, walkSite } from './walk-site';

/** Pages that were just found are not fetched again to be added. */
const JUST_FOUND_MS = 15 * 60_000;

export interface SiteOptions {
  signal?: AbortSignal;
  onProgress?(progress: WalkProgress): void;
}

export interface FoundPages {
  pages: { url: string; title?: string; isSkipped: boolean }[];
  missed: MissedPage[];
  /** How many more addresses were found than the limit lets in. */
  beyondLimit: number;
}

export interface SiteReport extends Omit<FoundPages, 'pages'> {
  site: string;
  added: string[];
  changed: string[];
  removed: { url: string; reason: string }[];
  unchanged: number;
}

interface OpenSite {
  name: string;
  site: Site;
  cache: Cache;
  client: SiteClient;
  /** The names of the files that the index has of it, by address. */
  files: Map<string, string>;
  walk: Walk;
}

/** Shows what adding a site would add. */
export async function findPages(
  runtime: BotRuntime,
  index: string,
  given: Site,
  options: SiteOptions,
): Promise<FoundPages> {
  const { site, walk } = await openSite(runtime, index, given, 0, options);
  return {
    pages: walk.pages.map(({ url, title }) => ({ url, title, isSkipped: site.skip?.includes(url) ?? false })),
    missed: walk.missed,
    beyondLimit: walk.unvisited.length,
  };
}

/** Brings an index's copy of a site up to date. Nothing changes until every page has been fetched. */
export async function syncSite(
  runtime: BotRuntime,
  index: string,
  given: Site,
  { wasJustFound, ...options }: SiteOptions & { wasJustFound?: boolean },
): Promise<SiteReport> {
  checkIndexName(runtime, index);
  const { name, site, cache, client, files, walk } = await openSite(
    runtime,
    index,
    given,
    wasJustFound ? JUST_FOUND_MS : 0,
    options,
  );
  const wanted = walk.pages.filter(({ url }) => !site.skip?.includes(url));
  if (wanted.length === 0) throw nothingFound(site, walk);

  const folder = knowledgeOf(runtime).folder(index);
  const taken = new Set([...folder.list().keys()].map((file) => file.toLowerCase()));
  const incoming: (IncomingFile & { url: string })[] = [];
  for (const page of wanted) {
    options.signal?.throwIfAborted();
    const { url, ending, encoding } = page;
    const old = files.get(url);
    if (old && (await isUnchanged(page, await readFile(folder.pathOf(old)), await client.bytesOf(url))))
      continue;
    const file = old ?? pageName(name, url, ending, taken);
    taken.add(file.toLowerCase());
    incoming.push({ name: file, url, encoding, bytes: () => client.bytesOf(url) });
  }
  const [kept, missed] = [
    new Set(wanted.map(({ url }) => url)),
    new Map(walk.missed.map((page) => [page.url, page])),
  ];
  const gone = [...files].filter(([url]) => !kept.has(url) && !missed.get(url)?.isFailure);

  options.signal?.throwIfAborted();
  await setEntries(runtime, index, 'sites', new Map([[name, site]]));
  const failures = await addFiles(runtime, index, incoming);
  for (const [, file] of gone) await folder.remove(file);
  await forgetFiles(
    runtime,
    index,
    gone.map(([, file]) => file),
  );
  cache.keepOnly(client.used);
  forgetOtherSites(runtime);

  const written = incoming.filter((file) => !failures.has(file.name)).map(({ url }) => url);
  const unwritten = incoming.filter((file) => failures.has(file.name));
  return {
    site: name,
    added: written.filter((url) => !files.has(url)),
    changed: written.filter((url) => files.has(url)),
    removed: gone.map(([url]) => ({ url, reason: missed.get(url)?.reason ?? whyDropped(url, site, walk) })),
    unchanged: wanted.length - incoming.length,
    missed: [
      ...walk.missed.filter(({ url, isFailure }) => isFailure || !files.has(url)),
      ...unwritten.map((file) => ({
        url: file.url,
        reason: explain(failures.get(file.name)).message,
        isFailure: true,
      })),
    ],
    beyondLimit: walk.unvisited.length,
  };
}

async function openSite(
  runtime: BotRuntime,
  index: string,
  given: Site,
  freshMs: number,
  options: SiteOptions,
): Promise<OpenSite> {
  const url = pageAddress(given.url);
  if (!url) throw invalidAddress();
  const { sites, documents } = settingsOf(runtime, index);
  const name =
    Object.keys(sites).find((each) => pageAddress(sites[each]?.url ?? '') === url) ?? siteName(url);
  const skip = (given.skip ?? sites[name]?.skip)?.map((page) => pageAddress(page, url) ?? page);
  const site = {
    url,
    max_pages: given.max_pages ?? sites[name]?.max_pages,
    skip: skip?.length ? skip : undefined,
  };
  const present = [...knowledgeOf(runtime).folder(index).list().keys()].filter((file) =>
    file.startsWith(`${name}/`),
  );
  const files = new Map(
    present.flatMap((file) => (documents[file]?.url ? [[documents[file].url, file] as const] : [])),
  );
  const cache = new Cache(join(siteCaches(runtime).dir, keyOf(name)));
  const { fetch } = operatorOf(runtime.workspace).outbound;
  const client = new SiteClient(url, { fetch, cache, freshMs, signal: options.signal });
  const maxPages = site.max_pages ?? DEFAULT_SITE_PAGES;
  const walk = await walkSite(client, url, { ...options, maxPages, known: [...files.keys()] });
  return { name, site, cache, client, files, walk };
}

/** Many pages differ at each request in a token or an advertisement, so it is their text that is compared. */
async function isUnchanged(
  { ending, encoding, url, digest }: Page,
  old: Buffer,
  bytes: Uint8Array,
): Promise<boolean> {
  if (old.equals(bytes)) return true;
  const before = await runTask(readPageTask, {
    name: `page.${ending}`,
    bytes: old,
    encoding,
    url,
    robots: '',
  });
  return before.digest === digest;
}

function whyDropped(url: string, { skip }: Site, { unvisited }: Walk): string {
  if (skip?.includes(url)) return 'You left it out.';
  return unvisited.includes(url)
    ? 'It is beyond the limit of pages.'
    : 'It has moved, or the sitemap no longer lists it.';
}

function nothingFound({ url }: Site, { missed: [first] }: Walk): ReparteeError {
  const cause = first ? `${first.url}: ${first.reason}` : 'Only pages on the same site are read.';
  return new ReparteeError('empty_document', `No pages to add were found at ${url}. ${cause}`);
}

function siteCaches(runtime: BotRuntime): Cache {
  return new Cache(join(runtime.cacheDir, 'sites'));
}

function forgetOtherSites(runtime: BotRuntime): void {
  const names = knowledgeOf(runtime)
    .names()
    .flatMap((index) => Object.keys(settingsOf(runtime, index).sites));
  siteCaches(runtime).keepOnly(new Set(names.map((name) => keyOf(name))));
}
