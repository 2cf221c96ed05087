import { ReparteeError } from '@repartee/shared/errors';
import { explain } from '../../../base/log/failures';
import { runTask } from '../../../base/tasks/run-task';
import { downloadedAs } from '../from-url';
import { readingTime } from '../read-file';
import { readPageTask, readSitemapTask } from '../task-definitions';
import { withTimeLimit } from '../time-limit';
import { isSameSite, isWithin } from './addresses';
import type { PageFacts, Sitemap } from './read-page';
import { type Fetched, PageGone, type SiteClient } from './site-client';

const MOST_SITEMAPS = 50;
/** A calendar or a filter can make endless addresses with nothing new at them. */
const TRIES_FOR_A_PAGE = 5;

export interface Page extends Pick<PageFacts, 'title' | 'digest'> {
  url: string;
  ending: string;
  encoding?: string;
}

export interface MissedPage {
  url: string;
  reason: string;
  /** The site failed to answer, so the page may well still be there. */
  isFailure: boolean;
}

export interface Walk {
  pages: Page[];
  missed: MissedPage[];
  /** Addresses that were found and not visited, for the limit. */
  unvisited: string[];
}

export interface WalkProgress {
  found: number;
  /** How many there may be in the end. It grows as links are found. */
  expected: number;
  url: string;
}

interface WalkOptions {
  maxPages: number;
  /** The pages that the index has. They go first, so that new ones do not push them past the limit. */
  known: string[];
  signal?: AbortSignal;
  onProgress?(progress: WalkProgress): void;
}

/** Visits the pages that a sitemap lists, or else those that an address leads to, nearest first. */
export async function walkSite(client: SiteClient, address: string, options: WalkOptions): Promise<Walk> {
  const { maxPages, signal, onProgress } = options;
  const walk: Walk = { pages: [], missed: [], unvisited: [] };
  const miss = (url: string, error: unknown): void => {
    signal?.throwIfAborted();
    walk.missed.push({ url, reason: explain(error).message, isFailure: !(error instanceof PageGone) });
  };
  const { queue, follows } = await startingPoints(client, address, options, miss);
  const byDigest = new Map<string, string>();
  const visited = new Set<string>();

  async function visit(url: string): Promise<void> {
    const fetched = await client.get(url);
    if (fetched.url !== url && (visited.has(fetched.url) || follows?.(fetched.url) === false))
      throw new PageGone(`It leads to ${fetched.url}.`);
    visited.add(fetched.url);
    const { links, leftOut, ...page } = await inspect(fetched, signal);
    for (const link of links) if (follows?.(link)) queue.add(link);
    const twin = byDigest.get(page.digest);
    if (leftOut || twin) throw new PageGone(leftOut ?? `It has the same text as ${twin}.`);
    byDigest.set(page.digest, page.url);
    walk.pages.push(page);
  }

  let taken = 0;
  for (const url of queue) {
    taken++;
    if (visited.has(url)) continue;
    if (walk.pages.length >= maxPages || taken > TRIES_FOR_A_PAGE * (maxPages + 10)) {
      walk.unvisited.push(url);
      continue;
    }
    await visit(url).catch((error) => miss(url, error));
    const found = walk.pages.length;
    onProgress?.({ found, expected: Math.min(maxPages, found + queue.size - taken), url });
  }
  return walk;
}

async function startingPoints(
  client: SiteClient,
  address: string,
  { known, signal }: WalkOptions,
  miss: (url: string, error: unknown) => void,
): Promise<{ queue: Set<string>; follows?: (link: string) => boolean }> {
  const first = await client.get(address).catch((error: unknown) => {
    signal?.throwIfAborted();
    const { code, message } = explain(error);
    throw new ReparteeError(code, `${address} could not be read. ${message}`);
  });
  const given = await sitemapIn(first, signal);
  if (given) {
    let isWhole = true;
    const listed = await listedPages(client, address, given, signal, (url, error) => {
      isWhole = false;
      miss(url, error);
    });
    return { queue: new Set([...known.filter((url) => listed.has(url) || !isWhole), ...listed]) };
  }
  const start = isWithin(address, first.url) ? address : first.url;
  const follows = (link: string) => isWithin(start, link);
  const named = await client.sitemapsOf(first.url);
  const sitemaps = named.length > 0 ? named : [new URL('/sitemap.xml', first.url).href];
  // A site need not have a sitemap, so one that is missing is not reported.
  const listed = await listedPages(client, address, { pages: [], sitemaps }, signal, () =>
    signal?.throwIfAborted(),
  );
  const { links } = await inspect(first, signal);
  return { queue: new Set([first.url, ...known, ...[...links, ...listed].filter(follows)]), follows };
}

async function listedPages(
  client: SiteClient,
  address: string,
  top: Sitemap,
  signal: AbortSignal | undefined,
  miss: (url: string, error: unknown) => void,
): Promise<Set<string>> {
  const isOwn = (url: string) => isSameSite(address, url);
  const [pages, sitemaps] = [new Set(top.pages.filter(isOwn)), new Set(top.sitemaps.filter(isOwn))];
  let read = 0;
  for (const url of sitemaps) {
    try {
      if (++read > MOST_SITEMAPS) throw new PageGone(`Only the first ${MOST_SITEMAPS} sitemaps are read.`);
      const sitemap = await sitemapIn(await client.get(url), signal);
      if (!sitemap) throw new PageGone('It is not a sitemap.');
      for (const page of sitemap.pages.filter(isOwn)) pages.add(page);
      for (const next of sitemap.sitemaps.filter(isOwn)) sitemaps.add(next);
    } catch (error) {
      miss(url, error);
      if (read > MOST_SITEMAPS) break;
    }
  }
  return pages;
}

function sitemapIn({ bytes, url }: Fetched, signal?: AbortSignal): Promise<Sitemap | undefined> {
  return withTimeLimit({ ...readingTime(), signal }, (limited) =>
    runTask(readSitemapTask, { bytes, url }, { signal: limited }),
  );
}

async function inspect(
  { url, bytes, contentType, robots }: Fetched,
  signal?: AbortSignal,
): Promise<Page & PageFacts> {
  const { ending, encoding } = downloadedAs(new URL(url), contentType, bytes);
  if (!ending || ending === 'zip' || ending === 'json') throw new PageGone('It is not a page or a document.');
  const file = { name: `page.${ending}`, bytes, url, encoding, robots };
  const facts = await withTimeLimit({ ...readingTime(), signal }, (limited) =>
    runTask(readPageTask, file, { signal: limited }),
  );
  return { ...facts, url, ending, encoding };
}
