import { ownValue } from '@repartee/shared/json';
import type { Document, Element } from 'domhandler';
import { findAll, findOne } from 'domutils';
import type { Block } from '../blocks';
import { htmlBlocks } from './blocks';

const CONTACT = /\S@\S+\.\w|\d(?:[ ()./-]{0,2}\d){7}|\b\d{4,5} \p{Lu}|\d+,? \p{Lu}\p{Ll}+ \p{Lu}/u;
const COPYRIGHT = /(?:©|\(c\)|copyright)[\s©]*(?:\d{4}(?:\s?[-–]\s?\d{4})?)?/gi;
const FRONT_PAGE = /^\/(?:[a-z]{2}(?:[-_][a-z]{2})?\/?)?(?:(?:index|home|default)(?:\.\w+)?)?$/i;
const LONGEST_LINE = 300;
const HEADINGS = { de: 'Kontakt', es: 'Contacto', it: 'Contatti', pt: 'Contacto' };

/** Every page of a site has the same footer, so it is read on the front page alone, or on a page from no site. */
function keepsFooter(url: string | undefined): boolean {
  return !url || !URL.canParse(url) || FRONT_PAGE.test(new URL(url).pathname);
}

export function footersOf(page: Document, url?: string): Element[] {
  if (!keepsFooter(url)) return [];
  return findAll(
    ({ name, attribs }) =>
      name === 'footer' ||
      attribs.role === 'contentinfo' ||
      (name === 'div' && /(?:^|\s)(?:site-|page-)?footer(?:$|\s)/.test(`${attribs.id} ${attribs.class}`)),
    page.children,
  );
}

/** A section with the footers' phone numbers, addresses and hours, which may be said nowhere else. */
export function contactBlocks(page: Document, footers: Element[], content: Block[]): Block[] {
  const isNew = (line: string) =>
    !content.some((block) => block.type !== 'page' && block.text.includes(line));
  const lines = footers
    .flatMap(({ children }) => htmlBlocks(children))
    .flatMap((block) =>
      block.type === 'page' ? [] : block.text.split(/\n| [|·•] |(?<=\w{4}\.) (?=\p{Lu})/u),
    )
    .map((line) =>
      line
        .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
        .replace(COPYRIGHT, '')
        .trim(),
    )
    .filter((line) => /[\d@]/.test(line) && line.length <= LONGEST_LINE && isNew(line));
  if (!lines.some((line) => CONTACT.test(line))) return [];
  const language = findOne(({ name }) => name === 'html', page.children)?.attribs.lang?.slice(0, 2) ?? '';
  return [
    { type: 'heading', level: 2, text: ownValue(HEADINGS, language) ?? 'Contact' },
    { type: 'paragraph', text: [...new Set(lines)].join('\n') },
  ];
}
