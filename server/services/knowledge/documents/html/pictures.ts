import { type Element, isTag, isText, type ParentNode, Text } from 'domhandler';
import { findAll, findOne, replaceElement, textContent } from 'domutils';
import { pictureLabel } from '../marks';

const ICON_NAMES: [names: RegExp, mark: string][] = [
  [/(?:^|[\s_/#-])(?:check|checkmark|tick|yes)(?:$|[\s_.-])/i, '✓'],
  [/(?:^|[\s_/#-])(?:times|xmark|cross|no)(?:$|[\s.]|-circle)/i, '✗'],
];
const MARK = /^(?:yes|no|(?:not )?(?:included|available)|[^\p{L}\p{N}]+)$/iu;
const FOR_SCREEN_READERS = /sr-only|visually-?hidden|screen-reader-text/;

/** Puts words in place of the pictures that stand for them: in a table's cells, in a sentence, or as a tick. */
export function spellOutPictures(root: ParentNode): void {
  for (const picture of findAll(isPicture, root.children)) {
    const cell = cellAround(picture);
    const label = labelOf(picture, cell !== undefined);
    const isAlone = cell && textContent(cell).trim() === textContent(picture).trim();
    const isInSentence = [picture.prev, picture.next].every(
      (side) => side && isText(side) && side.data.trim(),
    );
    const isWanted = isAlone || MARK.test(label) || (isInSentence && picture.name === 'img');
    if (label && isWanted && !isRepeated(label, picture)) replaceElement(picture, new Text(` ${label} `));
  }
}

function isPicture({ name, attribs, children }: Element): boolean {
  if ('hidden' in attribs || /display:\s*none/.test(attribs.style ?? '')) return false;
  if (name === 'img' || name === 'svg' || FOR_SCREEN_READERS.test(attribs.class ?? '')) return true;
  return (name === 'i' || name === 'span') && children.length === 0;
}

function labelOf(picture: Element, isInCell: boolean): string {
  const { name, attribs, children } = picture;
  const own = name === 'svg' ? findOne((child) => child.name === 'title', children) : picture;
  const label = pictureLabel(attribs.alt || attribs['aria-label'] || attribs.title || textContent(own ?? []));
  const names = `${attribs.class ?? ''} ${attribs.src?.slice(-60) ?? ''}`;
  return label || (isInCell && ICON_NAMES.find(([pattern]) => pattern.test(names))?.[1]) || '';
}

function cellAround({ parent }: Element): Element | undefined {
  if (!parent || !isTag(parent)) return undefined;
  return parent.name === 'td' || parent.name === 'th' ? parent : cellAround(parent);
}

function isRepeated(label: string, { prev, next }: Element): boolean {
  return [prev, next].some((side) => side && textContent(side).trim() === label);
}
