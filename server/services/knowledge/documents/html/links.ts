import type { ParentNode } from 'domhandler';
import { findAll, findOne } from 'domutils';

/** An encyclopedia links every tenth word to its own pages, and their addresses would bury the text. */
const MOST_OWN_LINKS = 60;

/** What a page's relative links start from. */
export function baseOf(page: ParentNode, url: string | undefined): string | undefined {
  const base = findOne(({ name }) => name === 'base', page.children)?.attribs.href;
  return (base && URL.parse(base, url)?.href) || url;
}

/** Makes the links within a site whole, where the page's own address is known. */
export function resolveLinks(content: ParentNode, base: string | undefined): void {
  const own = findAll(
    ({ name, attribs: { href } }) => name === 'a' && !!href && !/^(?:#|[a-z]+:)/i.test(href),
    content.children,
  );
  if (own.length > MOST_OWN_LINKS) return;
  for (const { attribs } of own) attribs.href = URL.parse(attribs.href ?? '', base)?.href ?? '';
}
