import { setTimeout as delay } from 'node:timers/promises';
import { ReparteeError } from '@repartee/shared/errors';
import robotsParser from 'robots-parser';
import type { Fetch } from '../../../base/outbound/client';
import { type Download, download } from '../../../base/outbound/download';
import { type Cache, keyOf } from '../cache';
import { documentLimits } from '../documents/limits';
import { isSameSite, pageAddress } from './addresses';

const AGENT = 'Repartee';
const MOST_REDIRECTS = 5;
const LONGEST_WAIT_SECONDS = 30;
const ROBOTS_BYTES = 2 ** 20;

export interface Fetched {
  /** After any redirects. */
  url: string;
  contentType: string;
  robots: string;
  bytes: Uint8Array;
}

interface Stored extends Fetched {
  time: number;
  /** The headers that ask for the page only if it has changed. */
  conditions: Record<string, string>;
}

/** The site has said that there is no such page for us, which is not the same as failing to answer. */
export class PageGone extends ReparteeError {
  constructor(message: string) {
    super('download_failed', message);
  }
}

interface ClientOptions {
  fetch: Fetch;
  cache: Cache;
  /** A copy that is younger than this is used without asking the site. */
  freshMs: number;
  signal?: AbortSignal;
}

/** Fetches from one site, one request at a time, as its robots.txt allows. */
export class SiteClient {
  /** The cache entries of what was fetched. */
  readonly used = new Set<string>();
  readonly #robots = new Map<string, ReturnType<typeof robotsParser>>();
  /** Those that the site has given or confirmed to this client. */
  readonly #current = new Set<string>();
  #lastRequest = 0;

  constructor(
    private readonly start: string,
    private readonly options: ClientOptions,
  ) {}

  /** Each step of a redirect is checked before it is taken. */
  async get(address: string): Promise<Fetched> {
    let url = address;
    for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
      const found = await this.#getOnce(url);
      if (typeof found !== 'string') return found;
      const next = pageAddress(found, url);
      if (!next || !isSameSite(this.start, next))
        throw new PageGone(`It leads to another site, ${next ?? found}.`);
      url = next;
    }
    throw new ReparteeError('too_many_redirects', `It redirected more than ${MOST_REDIRECTS} times.`);
  }

  async sitemapsOf(address: string): Promise<string[]> {
    return (await this.#robotsOf(address)).getSitemaps().flatMap((each) => pageAddress(each, address) ?? []);
  }

  /** The bytes of a page that `get` gave, so that a whole site need not be held in memory. */
  async bytesOf(url: string): Promise<Uint8Array> {
    return ((await this.options.cache.load<Stored>(keyOf(url))) ?? (await this.get(url))).bytes;
  }

  /** The page, or where it has moved to. */
  async #getOnce(url: string): Promise<Fetched | string> {
    const { cache, freshMs } = this.options;
    const robots = await this.#robotsOf(url);
    if (robots.isDisallowed(url, AGENT)) throw new PageGone("The site's robots.txt forbids it.");
    const key = keyOf(url);
    this.used.add(key);
    const stored = await cache.load<Stored>(key);
    if (stored && (this.#current.has(key) || Date.now() - stored.time < freshMs)) return stored;

    const { status, headers, contentType, bytes } = await this.#request(
      url,
      stored?.conditions,
      robots.getCrawlDelay(AGENT),
    );
    if (status < 300 || status === 304) this.#current.add(key);
    if (status === 304 && stored) return stored;
    const location = headers.get('location');
    if (status >= 300 && status < 400 && location) return location;
    const refusal = `The site answered with status ${status}.`;
    if (status === 404 || status === 410) throw new PageGone(refusal);
    if (status >= 300) throw new ReparteeError('download_failed', refusal);
    const [tag, modified] = [headers.get('etag'), headers.get('last-modified')];
    const conditions = {
      ...(tag && { 'if-none-match': tag }),
      ...(modified && { 'if-modified-since': modified }),
    };
    const page = { url, contentType, robots: headers.get('x-robots-tag') ?? '', bytes };
    await cache.save(key, { ...page, time: Date.now(), conditions } satisfies Stored);
    return page;
  }

  async #request(url: string, conditions = {}, pause = 0): Promise<Download> {
    const { fetch, signal } = this.options;
    const after = async (seconds: number) => {
      const wait = this.#lastRequest + 1000 * Math.min(seconds, LONGEST_WAIT_SECONDS) - Date.now();
      if (wait > 0) await delay(wait, undefined, { signal });
      return download(fetch, url, {
        headers: { 'user-agent': AGENT, ...conditions },
        seconds: documentLimits.downloadSeconds,
        maxBytes: documentLimits.siteFileBytes,
        keepsRedirect: true,
        signal,
      }).finally(() => {
        this.#lastRequest = Date.now();
      });
    };
    const first = await after(pause);
    return first.status === 429 ? after(Number(first.headers.get('retry-after')) || 2) : first;
  }

  /** RFC 9309: a site with no robots.txt allows everything, and one that fails to give it allows nothing. */
  async #robotsOf(address: string): Promise<ReturnType<typeof robotsParser>> {
    const url = new URL('/robots.txt', address).href;
    const known = this.#robots.get(url);
    if (known) return known;
    const { fetch, signal } = this.options;
    const { status, bytes } = await download(fetch, url, {
      headers: { 'user-agent': AGENT },
      seconds: documentLimits.downloadSeconds,
      maxBytes: ROBOTS_BYTES,
      signal,
    });
    if (status >= 500 || status === 429) {
      throw new ReparteeError(
        'download_failed',
        `The site's robots.txt answered with status ${status}, so it is not known what may be read. Try again later.`,
      );
    }
    const robots = robotsParser(url, status < 300 ? new TextDecoder().decode(bytes) : '');
    this.#robots.set(url, robots);
    return robots;
  }
}
