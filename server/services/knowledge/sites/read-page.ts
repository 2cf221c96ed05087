import { gunzipSync } from 'node:zlib';
import { messageOf } from '@repartee/shared/errors';
import { decodeText } from '@repartee/shared/files/decode';
import { formatNamedBy } from '@repartee/shared/retrieval/document-files';
import { isTag } from 'domhandler';
import { findAll, textContent } from 'domutils';
import { keyOf } from '../cache';
import { extract } from '../documents/extract';
import { baseOf } from '../documents/html/links';
import { documentLimits } from '../documents/limits';
import { localName, parseMarkup } from '../documents/markup-tree';
import type { FileToRead } from '../tasks';
import { pageAddress } from './addresses';

export interface PageFacts {
  title?: string;
  links: string[];
  /** The same for two pages with the same text, whatever else differs between them. */
  digest: string;
  /** Why it is not a page to add. */
  leftOut?: string;
}

export interface Sitemap {
  pages: string[];
  sitemaps: string[];
}

/** `robots` is the page's X-Robots-Tag header. */
export async function readPage({ robots, ...file }: FileToRead & { robots: string }): Promise<PageFacts> {
  const facts: PageFacts = { links: [], digest: keyOf(file.bytes) };
  // The header may address another crawler, as in "otherbot: noindex".
  let rules = /^(?!repartee)[\w-]+bot:/i.test(robots) ? '' : robots;
  if (formatNamedBy(file.name) === 'HTML') {
    try {
      const page = parseMarkup(decodeText(file.bytes, file).text);
      const named = (...names: string[]) => findAll(({ name }) => names.includes(name), page.children);
      for (const { attribs } of named('meta'))
        if (/^(?:robots|repartee)$/i.test(attribs.name ?? '')) rules += `,${attribs.content}`;
      const base = baseOf(page, file.url);
      const links = /\b(?:nofollow|none)\b/i.test(rules.replace(/[\w-]+:\s*none/gi, ''))
        ? []
        : named('a', 'area', 'frame');
      facts.links = [
        ...new Set(
          links.flatMap(({ attribs }) =>
            /\bnofollow\b/.test(attribs.rel ?? '')
              ? []
              : (pageAddress(attribs.href ?? attribs.src ?? '', base) ?? []),
          ),
        ),
      ];
      const { documents } = await extract(file);
      facts.title = documents[0]?.title;
      facts.digest = keyOf(documents[0]?.title, documents[0]?.text);
    } catch (error) {
      facts.leftOut = messageOf(error);
    }
  }
  if (/\bnoindex\b|(?:^|,)\s*none\b/i.test(rules)) facts.leftOut = 'The page asks not to be indexed.';
  return facts;
}

/** A list of pages or of further sitemaps, as XML or as lines, which may be gzipped. Nothing for any other file. */
export function readSitemap({ bytes, url }: { bytes: Uint8Array; url: string }): Sitemap | undefined {
  const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const { text } = decodeText(
    isZipped ? gunzipSync(bytes, { maxOutputLength: documentLimits.siteFileBytes }) : bytes,
  );
  const addresses = (all: string[]) => all.flatMap((each) => pageAddress(each, url) ?? []);
  if (!/<(?:\w+:)?(?:urlset|sitemapindex)[\s>]/.test(text.slice(0, 4000))) {
    const lines = text.trim().split(/\s+/);
    return lines.every((line) => /^https?:\/\//.test(line))
      ? { pages: addresses(lines), sitemaps: [] }
      : undefined;
  }
  const places = findAll(
    ({ name }) => localName(name) === 'loc',
    parseMarkup(text, { xmlMode: true }).children,
  );
  const under = (holder: string) =>
    addresses(
      places
        .filter(({ parent }) => parent && isTag(parent) && localName(parent.name) === holder)
        .map(textContent),
    );
  return { pages: under('url'), sitemaps: under('sitemap') };
}
