import { endingOf, formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { keyOf } from '../cache';
import { slugOf } from '../from-url';

const TRACKING = /^(?:utm_\w+|fbclid|gclid|msclkid|mc_[ce]id|phpsessid|jsessionid|replytocom)$/i;
const NOT_TEXT =
  /^(?:png|jpe?g|gif|webp|avif|svg|ico|tiff?|css|m?js|json|xml|rss|atom|zip|gz|dmg|exe|apk|mp[34]|webm|mov|wav|ogg|woff2?|ttf|ics)$/;

/** One spelling for the addresses of one page. */
export function pageAddress(text: string, base?: string): string | undefined {
  const url = URL.parse(text.trim(), base);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
  url.hash = '';
  for (const name of [...url.searchParams.keys()]) if (TRACKING.test(name)) url.searchParams.delete(name);
  return url.href;
}

/** A site is the same with and without www, and over http and https. */
export function isSameSite(one: string, other: string): boolean {
  const hostOf = (address: string) => new URL(address).host.replace(/^www\./, '');
  return hostOf(one) === hostOf(other);
}

/** Whether an address is a page at or below the start. A file such as a PDF may be anywhere on the site. */
export function isWithin(start: string, address: string): boolean {
  const { pathname } = new URL(address);
  if (!isSameSite(start, address) || NOT_TEXT.test(endingOf(pathname))) return false;
  const folder = new URL(start).pathname.replace(/\/(?:[^/]*\.(?:x?html?|php|aspx?|jsp))?$/i, '');
  return `${pathname}/`.startsWith(`${folder}/`) || (formatNamedBy(pathname) ?? 'HTML') !== 'HTML';
}

/** A site's folder below documents/, which also names it in index.yaml. */
export function siteName(start: string): string {
  const { host, pathname } = new URL(start);
  return slugOf(host + pathname);
}

/** `taken` holds names in lower case, as a disk may not tell cases apart. */
export function pageName(site: string, address: string, ending: string, taken: Set<string>): string {
  const { pathname, search } = new URL(address);
  const path = endingOf(pathname) === ending ? pathname.slice(0, -ending.length - 1) : pathname;
  const stem = `${site}/${slugOf(path + search) || 'index'}`;
  const isTaken = taken.has(`${stem}.${ending}`.toLowerCase());
  return `${stem}${isTaken ? `-${keyOf(address).slice(0, 6)}` : ''}.${ending}`;
}
